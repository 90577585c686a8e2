package dev.wizardkit.benchmarks;

import com.github.oxo42.stateless4j.StateMachine;
import com.github.oxo42.stateless4j.StateMachineConfig;
import com.github.oxo42.stateless4j.triggers.TriggerWithParameters1;
import java.util.function.Function;

/** stateless4j. Its guards take no argument, so a shared configuration gets the form by trigger. */
final class Stateless extends PeerContender<Stateless.Session> {
  record Session(StateMachine<Page, Trigger> machine, MutableForm form) {}

  private final StateMachineConfig<Page, Trigger> config = new StateMachineConfig<>();
  private final TriggerWithParameters1<MutableForm, Trigger> next =
      config.setTriggerParameters(Trigger.NEXT, MutableForm.class);
  private final TriggerWithParameters1<MutableForm, Trigger> back =
      config.setTriggerParameters(Trigger.BACK, MutableForm.class);
  private final TriggerWithParameters1<MutableForm, Trigger> finish =
      config.setTriggerParameters(Trigger.FINISH, MutableForm.class);

  Stateless() {
    forward(Page.ONE, next, form -> Page.TWO);
    forward(Page.TWO, next, form -> form.isBusiness() ? Page.THREE : Page.FOUR);
    forward(Page.THREE, next, form -> Page.FOUR);
    forward(Page.FOUR, next, form -> Page.FIVE);
    forward(Page.FIVE, finish, form -> Page.DONE);
    config.configure(Page.TWO).permitDynamic(back, form -> Page.ONE);
    config.configure(Page.THREE).permitDynamic(back, form -> Page.TWO);
    config
        .configure(Page.FOUR)
        .permitDynamic(back, form -> form.isBusiness() ? Page.THREE : Page.TWO);
    config.configure(Page.FIVE).permitDynamic(back, form -> Page.FOUR);
    config.configure(Page.DONE);
  }

  private void forward(
      Page from,
      TriggerWithParameters1<MutableForm, Trigger> trigger,
      Function<MutableForm, Page> to) {
    config
        .configure(from)
        .permitDynamic(trigger, form -> form.isValid(from) ? to.apply(form) : from);
  }

  @Override
  Session start() {
    return new Session(new StateMachine<>(Page.ONE, config), new MutableForm());
  }

  @Override
  MutableForm form(Session session) {
    return session.form();
  }

  @Override
  void fire(Session session, Trigger trigger) {
    session
        .machine()
        .fire(
            switch (trigger) {
              case NEXT -> next;
              case BACK -> back;
              case FINISH -> finish;
            },
            session.form());
  }

  @Override
  Form result(Session session) {
    Contender.require(session.machine().getState() == Page.DONE, "Not completed");
    return session.form().result();
  }
}
