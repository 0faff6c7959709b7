<!-- Maven 3.8.7 cannot read the annotations of a class that was compiled for Java 17, and would skip it without a word. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>typed-contracts</role-hint>
      <implementation>org.typedcontracts.maven.setup.SetUp</implementation>
    </component>
  </components>
</component-set>
