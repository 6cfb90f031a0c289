package org.stanton.cli.internal;

import org.stanton.model.InputException;

/** The text after {@code --set}. */
record Setting(String path, String value) {
  static Setting parse(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new InputException(
          "--set " + text + ": Write it as PATH=VALUE, such as gas.composition=He.");
    }
    return new Setting(text.substring(0, equals).strip(), text.substring(equals + 1));
  }
}
