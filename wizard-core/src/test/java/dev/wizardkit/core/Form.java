package dev.wizardkit.core;

/** The data of most engine tests: three answers, a switch, and a field that no step owns. */
record Form(String a, String b, String c, boolean business, String note) {
  static final Form EMPTY = new Form(null, null, null, false, null);
  static final Form FILLED = new Form("a", "b", "c", false, null);

  static WizardDefinition.Builder<Form> linear() {
    return WizardDefinition.createLinearWizard("form", Form.class);
  }

  /** A, B and C, each requiring its field. A also owns the switch. */
  static WizardDefinition.Builder<Form> abc() {
    return linear()
        .step("A", s -> s.fields("a", "business").required("a"))
        .step("B", s -> s.required("b"))
        .step("C", s -> s.required("c"));
  }

  Form withA(String value) {
    return new Form(value, b, c, business, note);
  }

  Form withB(String value) {
    return new Form(a, value, c, business, note);
  }

  Form withNote(String value) {
    return new Form(a, b, c, business, value);
  }
}
