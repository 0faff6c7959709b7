<configuration>
  <!-- Tests that expect log lines attach their own appender. -->
  <root level="WARN"/>
</configuration>
