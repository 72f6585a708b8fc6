package dev.segcom.board.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;

/** Damages a valid file in a few places, the same way for the same seed. */
final class Mutator {
  private static final int MAX_LENGTH = 200_000;
  private static final List<String> TOKENS =
      List.of(
          ("0|1|-1|7|8|64|65|255|256|4096|65535|65536|2147483647|2147483648|-2147483648|4294967296"
                  + "|9223372036854775807|99999999999999999999|1e308|1e-308|nan|inf|0.0|0x|0xFFFF|FF|00|--"
                  + "|\n|\r|\t| |\0|\032|\377\376|\376\377|\357\273\277|\302\240|\355\240\200|\331\241"
                  + "|#|;|:|::|..|,|=|.|\"|'|\"\"\"|\\|\\u0000|[|]|[[|]]|{|}|[]|{}|\"\"|true|1979-05-27|icons"
                  + "|$end|$var|$scope|$upscope|$comment|[7:0]|[0:999999]|b|x|WAIT |CHIP |P4|S9|equ")
              .split("\\|"));

  private final Random random;

  Mutator(long seed) {
    random = new Random(seed);
  }

  byte[] mutate(List<byte[]> samples) {
    StringBuilder text = new StringBuilder(new String(pick(samples), ISO_8859_1));
    for (int changes = 1 + random.nextInt(1 + random.nextInt(6)); changes > 0; changes--) {
      change(text, new String(pick(samples), ISO_8859_1));
      text.setLength(Math.min(text.length(), MAX_LENGTH));
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private void change(StringBuilder text, String other) {
    // Headers and registers are short beside what follows them, so the ends get more than their
    // share.
    int near = random.nextInt(Math.min(text.length(), 200) + 1);
    int from =
        switch (random.nextInt(4)) {
          case 0 -> near;
          case 1 -> text.length() - near;
          default -> random.nextInt(text.length() + 1);
        };
    int next = Math.min(text.length(), from + 1);
    int to = Math.min(text.length(), from + 1 + random.nextInt(1 + random.nextInt(40)));
    switch (random.nextInt(12)) {
      case 0 -> text.replace(from, next, String.valueOf((char) random.nextInt(256)));
      case 1 ->
          text.replace(from, next, String.valueOf(pick(List.of('\0', '\177', '\200', '\377'))));
      case 2, 3 -> text.replace(from, next, Integer.toHexString(random.nextInt(16)));
      case 4 -> text.delete(from, to);
      case 5 -> text.insert(from, pick(TOKENS));
      case 6, 7 -> replaceWord(text, from);
      case 8 -> text.insert(from, text.substring(from, to).repeat(1 << random.nextInt(13)));
      case 9 ->
          text.insert(text.lastIndexOf("\n", from) + 1, pick(List.of(other.split("(?<=\n)"))));
      case 10 ->
          text.delete(
              text.lastIndexOf("\n", from - 1) + 1, Math.max(from, text.indexOf("\n", from)));
      default -> text.setLength(from);
    }
  }

  private void replaceWord(StringBuilder text, int at) {
    int from = at;
    int to = at;
    while (from > 0 && Character.isLetterOrDigit(text.charAt(from - 1))) {
      from--;
    }
    while (to < text.length() && Character.isLetterOrDigit(text.charAt(to))) {
      to++;
    }
    text.replace(from, to, pick(TOKENS));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
