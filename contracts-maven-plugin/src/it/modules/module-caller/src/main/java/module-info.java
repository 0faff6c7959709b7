module com.example.caller {
  requires com.example;
}
