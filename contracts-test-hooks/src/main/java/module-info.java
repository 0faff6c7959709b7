/**
 * Nothing requires this module, so test runners leave it on the class path, where its listeners are
 * found. It is a module only so that tools which give jlink every dependency accept it.
 */
@SuppressWarnings("requires-automatic")
module org.typedcontracts.hooks {
  requires static org.jspecify;
  requires static org.junit.platform.launcher;
  requires static org.testng;
}
