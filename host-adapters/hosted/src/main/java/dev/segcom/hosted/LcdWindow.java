package dev.segcom.hosted;

import dev.segcom.swing.LcdView;
import java.awt.Component;
import java.util.Locale;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;

/** A window that holds the glass and nothing else. It belongs to the event dispatch thread. */
public final class LcdWindow {
  private final JFrame frame = new JFrame();
  private final LcdView view;

  /**
   * Makes a window that is not yet shown.
   *
   * @param closeOperation one of {@link javax.swing.WindowConstants}
   */
  public LcdWindow(Outputs outputs, @Nullable Component near, int closeOperation) {
    view = new LcdView(outputs.lcd(), outputs.look());
    frame.add(view);
    frame.setDefaultCloseOperation(closeOperation);
    change(outputs);
    frame.setLocationRelativeTo(near);
  }

  /** Follows new settings. */
  public void change(Outputs outputs) {
    view.setLcd(outputs.lcd());
    view.setLook(outputs.look());
    frame.setTitle(outputs.lcd().chip().part().id().toUpperCase(Locale.ROOT) + " LCD");
    frame.pack();
  }

  /** Opens the window, or brings it to the front. */
  public void show() {
    frame.setVisible(true);
    frame.toFront();
  }

  /** Closes the window. */
  public void close() {
    frame.dispose();
  }
}
