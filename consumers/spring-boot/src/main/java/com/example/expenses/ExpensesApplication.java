package com.example.expenses;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Spring Security's defaults apply: every page needs a login, and every post a CSRF token. */
@SpringBootApplication
@EnableScheduling
public class ExpensesApplication {
  public static void main(String[] args) {
    SpringApplication.run(ExpensesApplication.class, args);
  }
}
