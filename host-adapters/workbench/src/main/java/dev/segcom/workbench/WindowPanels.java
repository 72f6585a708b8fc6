package dev.segcom.workbench;

import static dev.segcom.workbench.WindowTheme.DIM;
import static dev.segcom.workbench.WindowTheme.GAP;
import static dev.segcom.workbench.WindowTheme.beside;
import static dev.segcom.workbench.WindowTheme.card;
import static dev.segcom.workbench.WindowTheme.label;

import dev.segcom.api.Look;
import dev.segcom.swing.LcdView;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The glass with the debugger's views around it. It belongs to the event dispatch thread. */
final class WindowPanels {
  private final LcdView glass;
  private final WindowToolbar toolbar;
  private final WindowKeypad keypad;
  private final WindowChip chip;
  private final WindowList log = new WindowList(80, 10);
  private final WindowTail logEnd =
      new WindowTail(log.component().getVerticalScrollBar().getModel());
  private final WindowFindings findings = new WindowFindings();
  private final JLabel status = label(" ", WindowTheme.TEXT);
  private final JLabel notice = label("", DIM);
  private final JPanel root;

  WindowPanels(WindowLoop loop, Look look) {
    WindowSnapshot first = loop.snapshot();
    glass = new LcdView(first.lcd(), look);
    glass.setBackground(WindowTheme.CARD);
    glass.setBorder(WindowTheme.padding(GAP, GAP));
    // So that a change of look or of ROM does not move the panels.
    glass.setPreferredSize(glass.getPreferredSize());
    toolbar = new WindowToolbar(loop, glass);
    keypad = new WindowKeypad(loop);
    chip = new WindowChip(first.chips().get(0));
    status.setFont(WindowTheme.MONO);
    notice.setMinimumSize(new Dimension());
    notice.setHorizontalAlignment(JLabel.TRAILING);

    JLabel logTitle = label("Bus: C command, D data, R read, S status", DIM);
    JPanel module = beside(glass, BorderLayout.SOUTH, keypad.component());
    JPanel words =
        beside(card(logTitle, log.component()), BorderLayout.SOUTH, findings.component());
    JComponent left = WindowTheme.split(module, words);
    root =
        beside(
            beside(left, BorderLayout.EAST, chip.component()),
            BorderLayout.NORTH,
            toolbar.component());
    root.add(beside(notice, BorderLayout.WEST, status), BorderLayout.SOUTH);
    root.setOpaque(true);
    root.setBackground(WindowTheme.DESK);
    root.setBorder(WindowTheme.padding(GAP, GAP));
    display(first);
  }

  JComponent component() {
    return root;
  }

  /** Returns the buttons by their function keys. */
  Map<Integer, AbstractButton> shortcuts() {
    return toolbar.shortcuts();
  }

  void display(WindowSnapshot snapshot) {
    if (!snapshot.lcd().equals(glass.getLcd())) {
      glass.setLcd(snapshot.lcd());
    }
    toolbar.display(snapshot);
    keypad.display(snapshot.keys());
    chip.display(snapshot.chips());
    // A log that the user has scrolled back in stands still, so that it can be read.
    if (logEnd.isFollowed()) {
      log.display(snapshot.log());
    }
    findings.display(snapshot.findings());
    status.setText(snapshot.status());
    notice.setText(snapshot.notice().text());
    notice.setToolTipText(snapshot.notice().text().isEmpty() ? null : snapshot.notice().text());
    notice.setForeground(snapshot.notice().failed() ? WindowTheme.WARNING : DIM);
  }
}
