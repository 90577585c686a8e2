package dev.wizardkit.benchmarks;

/**
 * One way to run the journey: five steps of two fields each, the third behind a predicate; next,
 * next, next, back, next, next, finish.
 *
 * @param <S> all that must be kept of one session between two requests
 */
interface Contender<S> {
  /** Starts a session, and fills in and passes the first two steps. */
  S toThirdStep();

  /** Runs the rest, and gives the result. Throws if the session has not completed. */
  Form finish(S session);

  default Form journey() {
    Form result = finish(toThirdStep());
    require(result.equals(Form.TYPED), "The result is not what was typed");
    return result;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
