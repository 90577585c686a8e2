package dev.wizardkit.benchmarks;

/** The journey for those that take a trigger, and leave the data to their user. */
abstract class PeerContender<S> implements Contender<S> {
  abstract S start();

  abstract MutableForm form(S session);

  abstract void fire(S session, Trigger trigger);

  /** The result; throws if the session has not completed. */
  abstract Form result(S session);

  @Override
  public final S toThirdStep() {
    S session = start();
    submit(session, Page.ONE, Trigger.NEXT);
    submit(session, Page.TWO, Trigger.NEXT);
    return session;
  }

  @Override
  public final Form finish(S session) {
    submit(session, Page.THREE, Trigger.NEXT);
    submit(session, Page.FOUR, Trigger.BACK);
    fire(session, Trigger.NEXT);
    fire(session, Trigger.NEXT);
    submit(session, Page.FIVE, Trigger.FINISH);
    return result(session);
  }

  private void submit(S session, Page page, Trigger trigger) {
    form(session).fill(page);
    fire(session, trigger);
  }
}
