module com.example.booking {
  requires dev.wizardkit.forms;
  requires java.desktop;

  opens com.example.booking;
}
