package dev.segcom.roms;

import java.util.List;

/** The figures of each part, from its datasheet and not from the code under test. */
final class Parts {
  /** VREG is 2.55 V, so (1 + 625/462) * 2.55 V, and 625k * 6.5 uA more at the full volume. */
  private static final String TYPE_1 = " volts0=6.00 volts31=10.06";

  /** VREG is VDD. */
  private static final String TYPE_2 = " volts0=7.06 volts31=11.12";

  private static final String SED_33 = " rows=32 duty=33 bias0=6 bias1=5 rate=83.3";
  private static final String SED_65 = " duty=65 bias0=8 bias1=6 rate=84.6";
  private static final String SED_FIXED_BIAS = " bias0=5 bias1=5";

  static final Subject SED1532 = sed("sed1532-d0", "first=0 last=99 rows=32" + SED_65 + TYPE_1);
  static final Subject SPLC501C = part("splc501c", "rows=64 wrap=64 rate=84.6");
  static final Subject SL20T0081 = sl("81", "rows=80 wrap=80 bias0=10 bias1=8 rate=38.8");
  static final Subject LC73101C = part("lc73101c", "rows=80 wrap=80 icons=0 wrapping=73 rate=80");
  static final Subject S6B0719 =
      part("s6b0719", "columns=160 last=159 rows=104 wrap=104 wrapping=97 rate=85");

  static final List<Subject> ALL =
      List.of(
          sed("sed1530-d0", "first=0 last=99" + SED_33 + TYPE_1),
          sed("sed1530-da", "first=16 last=115" + SED_33 + TYPE_1),
          sed("sed1530-df", "first=16 last=115" + SED_33 + TYPE_2),
          sed("sed1531", "first=0 last=131 rows=64 flips=0" + SED_65 + TYPE_1),
          SED1532,
          sed("sed1532-db", "first=32 last=131 rows=32" + SED_65 + TYPE_1),
          sed("sed1532-de", "first=0 last=99 rows=32" + SED_65 + TYPE_2),
          sed("sed1533", "first=8 last=123 rows=16 duty=17 rate=161.8" + SED_FIXED_BIAS + TYPE_2),
          sed("sed1534", "first=0 last=123 rows=8 duty=9 rate=305.6" + SED_FIXED_BIAS + TYPE_2),
          sed("sed1535", "first=18 last=115 rows=34 duty=35 bias0=6 bias1=5 rate=78.6" + TYPE_1),
          SPLC501C,
          SL20T0081,
          sl("65", "rows=64 wrap=64 bias0=9 bias1=7 rate=41.9"),
          sl("55", "rows=54 wrap=64 bias0=8 bias1=6 rate=45.3"),
          sl("49", "rows=48 wrap=64 bias0=8 bias1=6 rate=44.5"),
          sl("33", "rows=32 wrap=64 bias0=6 bias1=5 rate=44.1"),
          LC73101C,
          S6B0719);

  private Parts() {}

  static Subject named(String id) {
    return ALL.stream().filter(subject -> subject.part().equals(id)).findFirst().orElseThrow();
  }

  private static Subject part(String id, String figures) {
    return Subject.of(id, "", "rom=" + id + " columns=132 first=0 last=131 flips=1 icons=1")
        .with("", figures);
  }

  /** With the resistors of the datasheet's worked example. */
  private static Subject sed(String id, String figures) {
    return part(id, "rom=sed1530 wrap=64").with("ra=462k rb=625k", figures);
  }

  private static Subject sl(String duty, String figures) {
    return part("sl20t0081", figures).with("duty=" + duty, "duty=" + duty);
  }
}
