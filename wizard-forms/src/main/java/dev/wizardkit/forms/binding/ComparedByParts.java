package dev.wizardkit.forms.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Equality as a record has it, for public types that must be free to gain parts. */
abstract class ComparedByParts {
  abstract List<?> parts();

  @Override
  public boolean equals(@Nullable Object other) {
    return getClass().isInstance(other)
        && other instanceof ComparedByParts that
        && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + parts();
  }
}
