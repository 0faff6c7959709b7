module com.example.tester {
  requires com.example;
}
