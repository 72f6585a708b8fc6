package dev.segcom.workbench;

import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListCellRenderer;

/** Lines that can be scrolled, selected and copied. Only those in view cost time to draw. */
final class WindowList {
  private final JList<WindowLine> list = new JList<>();
  private final JScrollPane pane;
  private final int characterWidth;
  private List<WindowLine> shown = List.of();

  WindowList(int columns, int rows) {
    var metrics = list.getFontMetrics(WindowTheme.MONO);
    characterWidth = metrics.charWidth('0');
    list.setBackground(WindowTheme.CARD);
    list.setFixedCellHeight(metrics.getHeight());
    list.setCellRenderer(new Cell());
    pane = WindowTheme.scrolling(list, columns * characterWidth, rows * metrics.getHeight());
  }

  JScrollPane component() {
    return pane;
  }

  /** Leaves equal lines alone, and with them the user's selection. */
  void display(List<WindowLine> lines) {
    if (!lines.equals(shown)) {
      shown = lines;
      int longest = lines.stream().mapToInt(line -> line.toString().length()).max().orElse(0);
      list.setFixedCellWidth((longest + 1) * characterWidth);
      list.setListData(lines.toArray(WindowLine[]::new));
    }
  }

  private static final class Cell implements ListCellRenderer<WindowLine> {
    private final JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    private final JLabel label = part(WindowTheme.DIM);
    private final JLabel plain = part(WindowTheme.TEXT);
    private final JLabel marked = part(WindowTheme.ACCENT);

    private JLabel part(Color colour) {
      JLabel part = WindowTheme.label("", colour);
      part.setFont(WindowTheme.MONO);
      row.add(part);
      return part;
    }

    @Override
    public Component getListCellRendererComponent(
        JList<? extends WindowLine> list,
        WindowLine line,
        int index,
        boolean selected,
        boolean focused) {
      label.setText(line.label());
      plain.setText(line.plain());
      marked.setText(line.marked());
      row.setOpaque(selected);
      row.setBackground(WindowTheme.CONTROL);
      row.invalidate();
      return row;
    }
  }
}
