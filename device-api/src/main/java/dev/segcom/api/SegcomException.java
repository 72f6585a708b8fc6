package dev.segcom.api;

/** Bad input. The message names the place and the cause, and is fit to show to a user as it is. */
public final class SegcomException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public SegcomException(String message) {
    super(message);
  }

  /** Makes one with a message for the user, and the failure behind it. */
  public SegcomException(String message, Throwable cause) {
    super(message, cause);
  }
}
