module com.example.pizza {
  requires dev.wizardkit.core;

  opens com.example.pizza to
      dev.wizardkit.core;
}
