package org.typedcontracts.linker.weaver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.aspectj.weaver.IClassFileProvider;
import org.aspectj.weaver.IUnwovenClassFile;
import org.aspectj.weaver.IWeaveRequestor;
import org.aspectj.weaver.bcel.UnwovenClassFile;

/** One class on its way through the weaver, whose interface is made for whole builds. */
final class Job implements IClassFileProvider, IWeaveRequestor {
  private final UnwovenClassFile input;
  private final List<IUnwovenClassFile> results = new ArrayList<>();

  Job(String name, byte[] bytes) {
    input = new UnwovenClassFile(name, name, bytes);
  }

  byte[] result() {
    if (results.size() != 1) {
      throw new IllegalStateException("The weaver made " + results.size() + " classes of it");
    }
    return results.get(0).getBytes();
  }

  @Override
  public Iterator<UnwovenClassFile> getClassFileIterator() {
    return List.of(input).iterator();
  }

  @Override
  public IWeaveRequestor getRequestor() {
    return this;
  }

  @Override
  public boolean isApplyAtAspectJMungersOnly() {
    return false;
  }

  @Override
  public void acceptResult(IUnwovenClassFile result) {
    results.add(result);
  }

  @Override
  public void processingReweavableState() {}

  @Override
  public void addingTypeMungers() {}

  @Override
  public void weavingAspects() {}

  @Override
  public void weavingClasses() {}

  @Override
  public void weaveCompleted() {}
}
