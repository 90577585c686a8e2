<?xml version="1.0" encoding="UTF-8"?>
<flow xmlns="http://www.springframework.org/schema/webflow"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://www.springframework.org/schema/webflow https://www.springframework.org/schema/webflow/spring-webflow.xsd">
  <on-start>
    <set name="flowScope.all" value="new dev.wizardkit.benchmarks.served.StepAnswers[10]"/>
    <set name="flowScope.step" value="0"/>
  </on-start>

  <view-state id="ask" view="step" model="answers">
    <on-entry>
      <set name="flowScope.answers" value="all[step] ?: new dev.wizardkit.benchmarks.served.StepAnswers()"/>
    </on-entry>
    <transition on="next" to="more">
      <set name="all[step]" value="answers"/>
      <set name="flowScope.step" value="step + 1"/>
    </transition>
  </view-state>

  <decision-state id="more">
    <if test="step lt 10" then="ask" else="done"/>
  </decision-state>

  <end-state id="done" view="externalRedirect:contextRelative:/mvc/done"/>
</flow>
