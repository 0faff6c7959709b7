module com.example {
  requires org.typedcontracts;

  exports com.example;
}
