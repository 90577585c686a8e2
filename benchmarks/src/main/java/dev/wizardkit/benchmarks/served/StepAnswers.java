package dev.wizardkit.benchmarks.served;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;

/**
 * The form object of one step, for both Spring peers. It has the constraints of {@link TenSteps}.
 */
public final class StepAnswers implements Serializable {
  private static final long serialVersionUID = 1;

  @NotBlank
  @Size(max = 60)
  private String first = "";

  @NotBlank
  @Size(max = 60)
  private String second = "";

  public String getFirst() {
    return first;
  }

  public void setFirst(String first) {
    this.first = first;
  }

  public String getSecond() {
    return second;
  }

  public void setSecond(String second) {
    this.second = second;
  }
}
