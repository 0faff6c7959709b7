module com.example {
  requires org.typedcontracts;
  requires org.typedcontracts.aspects;
  requires org.aspectj.runtime;
  requires org.slf4j;

  exports com.example;
}
