package dev.howdah.internal.flow.state;

import dev.howdah.internal.common.ExistenceChecks;
import dev.howdah.internal.common.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The structure of an expression whose type can be remembered. Keys are interned by a {@link
 * KeyTable}, so they compare by identity, and each knows the keys that contain it.
 */
public final class Key {
  /** What a key stands for. */
  public enum Kind {
    VARIABLE,
    SUPERGLOBAL,
    PROPERTY,
    STATIC_PROPERTY,
    OFFSET,
    METHOD_CALL,
    STATIC_CALL,
    FUNCTION_CALL,
    CONSTANT,
    LITERAL,
    OPERATION,
    /** Not an expression: the fact that a property of {@code $this} has been given a value. */
    INITIALIZED,
    /** Not an expression: the fact that a {@link Reference} holds. */
    REFERENCE
  }

  final int slot;
  private final Kind kind;
  private final String name;
  private final List<Key> parts;
  private final int depth;

  /** Every key that contains this one, at any depth. */
  List<Key> dependents = List.of();

  /** Every key that has ever had an implication with this one among its guards. */
  Set<Key> guarded = Set.of();

  /** Every reference that this key has ever been the alias or the holder of. */
  private List<Reference> references = List.of();

  private boolean readOnly;

  Key(int slot, Kind kind, String name, List<Key> parts) {
    this.slot = slot;
    this.kind = kind;
    this.name = name;
    this.parts = parts;
    int deepest = 0;
    for (Key part : parts) {
      deepest = Math.max(deepest, part.depth + 1);
    }
    depth = deepest;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  /** The receiver or container first, then the arguments or the offset. */
  public List<Key> parts() {
    return parts;
  }

  public List<Reference> references() {
    return references;
  }

  public int depth() {
    return depth;
  }

  public boolean isVariable() {
    return kind == Kind.VARIABLE;
  }

  /** A read-only property keeps its type when a call may have changed its object. */
  public boolean isReadOnly() {
    return readOnly;
  }

  /**
   * Whether it is a fact about {@code $this} that no method can undo: a property is set, or
   * read-only.
   */
  public boolean describesThisForGood() {
    return kind == Kind.INITIALIZED || isReadOnlyPartOfThis();
  }

  /** Whether it is reached from {@code $this} through read-only properties alone. */
  private boolean isReadOnlyPartOfThis() {
    if (!readOnly) {
      return false;
    }
    Key holder = parts.get(0);
    return (holder.isVariable() && holder.name.equals("this")) || holder.isReadOnlyPartOfThis();
  }

  public void markReadOnly() {
    readOnly = true;
  }

  /** Whether every variable within passes the test; true when there is none. */
  public boolean allVariables(Predicate<Key> test) {
    if (kind == Kind.VARIABLE || kind == Kind.SUPERGLOBAL) {
      return test.test(this);
    }
    for (Key part : parts) {
      if (!part.allVariables(test)) {
        return false;
      }
    }
    return true;
  }

  public boolean hasVariables() {
    return !allVariables(variable -> false);
  }

  /** A constant, or a check that a symbol exists: nothing that runs later can undo it. */
  public boolean isPermanent() {
    return switch (kind) {
      case CONSTANT -> parts.isEmpty();
      case FUNCTION_CALL ->
          (ExistenceChecks.ALL.contains(name)
                  || name.equals("defined")
                  || name.equals("method_exists"))
              && !hasVariables();
      default -> false;
    };
  }

  /** A call of {@code class_exists} or its kin. */
  public boolean isClassCheck() {
    return kind == Kind.FUNCTION_CALL && ExistenceChecks.OF_CLASSES.contains(name);
  }

  /** Whether being set on only one path leaves it possibly set, and not simply forgotten. */
  boolean survivesOneSidedMerge() {
    return kind == Kind.VARIABLE || kind == Kind.INITIALIZED || kind == Kind.REFERENCE;
  }

  void addReference(Reference reference) {
    references = Lists.concat(references, List.of(reference));
  }

  void addDependent(Key dependent) {
    if (dependents.isEmpty()) {
      dependents = new ArrayList<>(4);
    } else if (dependents.get(dependents.size() - 1) == dependent) {
      return;
    }
    dependents.add(dependent);
    for (Key part : parts) {
      part.addDependent(dependent);
    }
  }

  void addGuarded(Key target) {
    if (guarded.isEmpty()) {
      guarded = new LinkedHashSet<>();
    }
    guarded.add(target);
  }

  @Override
  public String toString() {
    return kind + " " + name + (parts.isEmpty() ? "" : parts);
  }
}
