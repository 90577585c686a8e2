package dev.wizardkit.core.guarantees;

/** The random wizards' data as a JavaBean, without {@code equals}. */
final class DataBean {
  final String[] values = new String[9];
  private DataBean home;

  public String getA() {
    return values[0];
  }

  public void setA(String value) {
    values[0] = value;
  }

  public String getB() {
    return values[1];
  }

  public void setB(String value) {
    values[1] = value;
  }

  public String getC() {
    return values[2];
  }

  public void setC(String value) {
    values[2] = value;
  }

  public String getD() {
    return values[3];
  }

  public void setD(String value) {
    values[3] = value;
  }

  public String getE() {
    return values[4];
  }

  public void setE(String value) {
    values[4] = value;
  }

  public String getF() {
    return values[5];
  }

  public void setF(String value) {
    values[5] = value;
  }

  public String getExtra() {
    return values[6];
  }

  public void setExtra(String value) {
    values[6] = value;
  }

  public String getShared() {
    return values[7];
  }

  public void setShared(String value) {
    values[7] = value;
  }

  public String getNote() {
    return values[8];
  }

  public void setNote(String value) {
    values[8] = value;
  }

  public DataBean getHome() {
    return home;
  }

  public void setHome(DataBean value) {
    home = value;
  }
}
