package dev.howdah.internal.result;

import dev.howdah.Codebase;
import dev.howdah.Diagnostic;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.layout.ProjectSpec;
import dev.howdah.internal.snapshot.PriorWork;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.FileDeclarations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A snapshot of which only the declarations are used. */
public final class ReflectedProject implements Codebase {
  private final ProjectSnapshot snapshot;

  public ReflectedProject(ProjectSpec spec) {
    snapshot =
        new Workers(1)
            .run(
                () ->
                    ProjectSnapshot.open(
                        spec, (layout, store, signature) -> PriorWork.NONE, false));
  }

  @Override
  public List<ClassReflection> classes() {
    return declared(FileDeclarations::classNames, reflection()::findClass);
  }

  @Override
  public List<FunctionReflection> functions() {
    return declared(FileDeclarations::functionNames, name -> reflection().findFunction(name));
  }

  /** A polyfill is left out, since PHP's own symbol hides it. */
  private <T extends Declared> List<T> declared(
      Function<FileDeclarations, List<String>> names, Function<String, @Nullable T> lookUp) {
    Map<String, T> byName = new TreeMap<>();
    for (Path file : snapshot.layout().analysed()) {
      for (String name : names.apply(snapshot.store().settled(file).declarations())) {
        T symbol = lookUp.apply(name);
        if (symbol != null && !symbol.isBuiltin()) {
          byName.put(symbol.name(), symbol);
        }
      }
    }
    return List.copyOf(byName.values());
  }

  @Override
  public ReflectionProvider reflection() {
    return snapshot.semantics().reflection();
  }

  @Override
  public List<Diagnostic> problems() {
    List<Diagnostic> all = new ArrayList<>(snapshot.problems());
    snapshot
        .layout()
        .analysed()
        .forEach(file -> all.addAll(snapshot.store().current(file).problems()));
    all.sort(new DiagnosticOrder());
    return List.copyOf(all);
  }
}
