package dev.wizardkit.benchmarks;

import java.io.Serializable;

/** The peers' data: they leave it to their users, who change an object in place. */
final class MutableForm implements Serializable {
  private static final long serialVersionUID = 1;

  private String a = "";
  private String b = "";
  private String c = "";
  private String d = "";
  private String e = "";
  private String f = "";
  private String g = "";
  private String h = "";
  private String i = "";
  private String j = "";

  void fill(Page page) {
    Form typed = Form.TYPED;
    switch (page) {
      case ONE -> {
        a = typed.a();
        b = typed.b();
      }
      case TWO -> {
        c = typed.c();
        d = typed.d();
      }
      case THREE -> {
        e = typed.e();
        f = typed.f();
      }
      case FOUR -> {
        g = typed.g();
        h = typed.h();
      }
      case FIVE -> {
        i = typed.i();
        j = typed.j();
      }
      case DONE -> throw new IllegalArgumentException("The end has no fields");
    }
  }

  boolean isValid(Page page) {
    return switch (page) {
      case ONE -> !a.isBlank() && !b.isBlank();
      case TWO -> !c.isBlank() && !d.isBlank();
      case THREE -> !e.isBlank() && !f.isBlank();
      case FOUR -> !g.isBlank() && !h.isBlank();
      case FIVE -> !i.isBlank() && !j.isBlank();
      case DONE -> true;
    };
  }

  boolean isBusiness() {
    return d.equals("business");
  }

  Form result() {
    return new Form(a, b, c, d, e, f, g, h, i, j);
  }
}
