package dev.wizardkit.benchmarks;

/** The floor: a switch. */
final class HandWritten extends PeerContender<HandWritten.Session> {
  static final class Session {
    final MutableForm form = new MutableForm();
    Page page = Page.ONE;
  }

  @Override
  Session start() {
    return new Session();
  }

  @Override
  MutableForm form(Session session) {
    return session.form;
  }

  @Override
  void fire(Session session, Trigger trigger) {
    boolean business = session.form.isBusiness();
    if (trigger == Trigger.BACK) {
      session.page =
          switch (session.page) {
            case ONE, TWO -> Page.ONE;
            case THREE -> Page.TWO;
            case FOUR -> business ? Page.THREE : Page.TWO;
            case FIVE -> Page.FOUR;
            case DONE -> Page.DONE;
          };
    } else if (session.form.isValid(session.page)) {
      session.page =
          switch (session.page) {
            case ONE -> Page.TWO;
            case TWO -> business ? Page.THREE : Page.FOUR;
            case THREE -> Page.FOUR;
            case FOUR -> Page.FIVE;
            case FIVE, DONE -> Page.DONE;
          };
    }
  }

  @Override
  Form result(Session session) {
    Contender.require(session.page == Page.DONE, "Not completed");
    return session.form.result();
  }
}
