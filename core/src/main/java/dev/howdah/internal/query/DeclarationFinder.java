package dev.howdah.internal.query;

import dev.howdah.SourceLocation;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.snapshot.FileStore;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name in a declaration. It goes by the file's current text, in which the declaration may
 * have moved while an earlier version stands in for it. Used for one question.
 */
final class DeclarationFinder {
  private final FileStore store;
  private final Map<Path, List<Candidate>> byFile = new HashMap<>();

  /** The group keeps a method, a property and a constant of one name apart. */
  private record Candidate(
      Class<? extends Declared> group, String name, Node declaration, Node nameNode) {}

  DeclarationFinder(FileStore store) {
    this.store = store;
  }

  /** A magic member is placed at its class. */
  @Nullable SourceLocation find(Declared declared) {
    Location location = declared.location();
    if (location == null) {
      return declared instanceof MemberReflection member && !member.isNative()
          ? find(member.declaringClass())
          : null;
    }
    Path path = location.file();
    if (!store.isFile(path)) {
      return null;
    }
    int offset = location.offset();
    List<Candidate> candidates =
        byFile.computeIfAbsent(path, unused -> candidates(store.current(path).syntax()));
    String name = QualifiedNames.lastPart(declared.name());
    Node node =
        candidates.stream()
            .filter(
                candidate ->
                    candidate.group().isInstance(declared)
                        && (candidate.name().equals(name)
                            || candidate.declaration().start() == offset))
            .min(
                Comparator.comparing((Candidate candidate) -> !candidate.name().equals(name))
                    .thenComparingInt(
                        candidate -> Math.abs(candidate.declaration().start() - offset)))
            .map(Candidate::nameNode)
            .orElse(null);
    SourceText text = store.current(path).text();
    return new FileRange(
        path,
        node == null
            ? new TextRange(text, offset, offset)
            : new TextRange(text, node.start(), node.end()));
  }

  private static List<Candidate> candidates(PhpFile file) {
    List<Candidate> all = new ArrayList<>();
    for (ClassDecl owner : file.classDeclarations()) {
      add(all, ClassReflection.class, owner, owner.name());
      owner.members().forEach(member -> addMember(all, member));
    }
    file.functionDeclarations()
        .forEach(function -> add(all, FunctionReflection.class, function, function.name()));
    for (ConstStmt statement : file.constDeclarations()) {
      statement.items().forEach(item -> add(all, ConstantReflection.class, statement, item.name()));
    }
    for (FuncCall call : file.defineCalls()) {
      if (!call.args().isEmpty() && call.args().get(0).value() instanceof StringLiteral name) {
        all.add(new Candidate(ConstantReflection.class, name.value(), call, name));
      }
    }
    return all;
  }

  private static void addMember(List<Candidate> all, Stmt member) {
    if (member instanceof MethodDecl method) {
      add(all, MethodReflection.class, member, method.name());
      for (Param param : method.params()) {
        if (param.isPromoted()) {
          all.add(new Candidate(PropertyReflection.class, param.name(), param, param.variable()));
        }
      }
    } else if (member instanceof PropertyDecl property) {
      property.items().forEach(item -> add(all, PropertyReflection.class, member, item.name()));
    } else if (member instanceof ClassConstDecl constant) {
      constant
          .items()
          .forEach(item -> add(all, ClassConstantReflection.class, member, item.name()));
    } else if (member instanceof EnumCaseDecl enumCase) {
      add(all, ClassConstantReflection.class, member, enumCase.name());
    }
  }

  private static void add(
      List<Candidate> all,
      Class<? extends Declared> group,
      Node declaration,
      @Nullable Identifier name) {
    if (name != null) {
      all.add(new Candidate(group, name.name(), declaration, name));
    }
  }
}
