package dev.wizardkit.benchmarks;

/** Two fields for each of five steps. */
public record Form(
    String a,
    String b,
    String c,
    String d,
    String e,
    String f,
    String g,
    String h,
    String i,
    String j) {
  static final Form EMPTY = new Form("", "", "", "", "", "", "", "", "", "");
  static final Form TYPED =
      new Form(
          "Ada",
          "Lovelace",
          "ada@example.com",
          "business",
          "Analytical Engines",
          "GB123456789",
          "12 St James's Square",
          "London",
          "monthly",
          "accepted");

  /** The predicate of the third step. */
  boolean isBusiness() {
    return d.equals("business");
  }
}
