package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.List;

/** Opens the stores once the arguments are read, since the example jar's options choose them. */
public interface StoreOpener {
  /** What a command is about to do with the stores. */
  enum Purpose {
    /** To read or delete. The store must be there, and nothing is encrypted. */
    INSPECT,
    /** To save drafts, which are encrypted with the sessions' key. */
    WRITE,
    /** To copy drafts in as they are. The store may be new, and no key is used. */
    IMPORT
  }

  /** The sessions of every wizard. A {@code StoreException} ends the command with its message. */
  List<WizardSessions<?>> open(Purpose purpose);

  /** Called after each {@link #open} that returned. */
  default void close() {}

  /** Ends the sentence which says that imported secrets need the key of their old store. */
  default String keyAdvice() {
    return "have it among the keys of their DraftFormat";
  }
}
