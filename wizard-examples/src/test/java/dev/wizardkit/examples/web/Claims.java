package dev.wizardkit.examples.web;

/** Fills in the claim's pages. */
final class Claims {
  static final String IBAN = "GB33 BUKB 2020 1555 5555 55";

  private Claims() {}

  static void claimant(Browser browser) {
    browser.type(
        "name", "Ada <b>Lovelace</b>", "email", "ada@example.com", "policyNumber", "HP-123456");
    browser.press("Next");
  }

  static void street(Browser browser, String section, String region) {
    browser.type(
        section + ".street",
        "12 St James’s Square",
        section + ".city",
        "Town",
        section + ".postcode",
        "SW1Y 4JH");
    browser.tick(region);
  }

  static void theft(Browser browser) {
    browser.tick("Theft");
    browser.type(
        "lossDate", "4 March 2024", "story", "They came at night.\nThe back door was open.");
  }

  static void item(Browser browser, int row, String description, String amount) {
    browser.type(
        "items[" + row + "].description", description, "items[" + row + "].amount", amount);
  }
}
