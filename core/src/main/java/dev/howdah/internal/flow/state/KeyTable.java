package dev.howdah.internal.flow.state;

import dev.howdah.internal.common.Superglobals;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Interns the {@link Key}s of one function body and the closures within it. */
public final class KeyTable {
  /** Expressions nested deeper than this are not remembered. */
  private static final int MAX_DEPTH = 24;

  private final List<Key> bySlot = new ArrayList<>();
  private final Map<String, Key> variables = new HashMap<>();
  private final Map<Structure, Key> composites = new HashMap<>();

  /** The names of the composite keys, by which most expressions are found to have none. */
  private final Set<String> names = new HashSet<>();

  private final TypeMemo memo;

  KeyTable(TypeMemo memo) {
    this.memo = memo;
  }

  public TypeMemo memo() {
    return memo;
  }

  public Key variable(String name) {
    Key key = variables.get(name);
    if (key == null) {
      key =
          add(
              Superglobals.includes(name) ? Key.Kind.SUPERGLOBAL : Key.Kind.VARIABLE,
              name,
              List.of());
      variables.put(name, key);
    }
    return key;
  }

  public Key initialized(String property) {
    return intern(Key.Kind.INITIALIZED, property, List.of());
  }

  /** The marker of a reference, which from now on both its sides list. */
  public Key reference(Key alias, Reference.Extent extent, Key holder) {
    for (Reference known : alias.references()) {
      if (known.alias() == alias && known.extent() == extent && known.holder() == holder) {
        return known.marker();
      }
    }
    // The marker has no parts, since it outlasts writes to either side.
    Reference reference =
        new Reference(alias, extent, holder, add(Key.Kind.REFERENCE, "", List.of()));
    alias.addReference(reference);
    holder.addReference(reference);
    return reference.marker();
  }

  public Key offset(Key container, Key offset) {
    return intern(Key.Kind.OFFSET, "", List.of(container, offset));
  }

  /** A key for some fact about another key's value, which is forgotten when that changes. */
  public Key derived(String fact, Key subject) {
    return intern(Key.Kind.OPERATION, fact, List.of(subject));
  }

  /** The key of {@code function('argument')}. */
  public Key callWithString(String function, String argument) {
    return intern(
        Key.Kind.FUNCTION_CALL,
        function,
        List.of(intern(Key.Kind.LITERAL, "'" + argument, List.of())));
  }

  /** The key of an expression; null when its value cannot be remembered. */
  public @Nullable Key of(Expr expr) {

    return build(expr, true, 0);
  }

  /** As {@link #of}, but null also when nothing was ever remembered about the expression. */
  public @Nullable Key existing(Expr expr) {
    Expr link = expr;
    while (link instanceof ArrayDimFetch fetch) {
      link = fetch.array();
    }
    if (link instanceof Variable variable && variable.name() != null) {
      Key root = variable(variable.name());
      return link == expr ? root : root.dependents.isEmpty() ? null : build(expr, false, 0);
    }
    return !names.isEmpty() && names.contains(KeyShape.nameOf(link)) ? build(expr, false, 0) : null;
  }

  /** Whether any key has ever had this name, such as that of a function which it calls. */
  public boolean knowsName(String name) {
    return names.contains(name);
  }

  /** The key in this table with the structure of a key from another. */
  public Key adopt(Key foreign) {
    if (foreign.isVariable() || foreign.kind() == Key.Kind.SUPERGLOBAL) {
      return variable(foreign.name());
    }
    List<Key> parts = new ArrayList<>();
    for (Key part : foreign.parts()) {
      parts.add(adopt(part));
    }
    Key key = intern(foreign.kind(), foreign.name(), parts);
    if (foreign.isReadOnly()) {
      key.markReadOnly();
    }
    return key;
  }

  Key at(int slot) {
    return bySlot.get(slot);
  }

  private @Nullable Key build(Node node, boolean create, int depth) {
    if (node instanceof Variable variable) {
      String name = variable.name();
      if (name != null) {
        return variable(name);
      }
    }
    KeyShape shape = depth > MAX_DEPTH ? null : KeyShape.of(node);
    if (shape == null) {
      return null;
    }
    List<Key> parts = new ArrayList<>(shape.parts().size() + 1);
    for (Node part : shape.parts()) {
      Key key = build(part, create, depth + 1);
      if (key == null || (!create && key.dependents.isEmpty())) {
        return null;
      }
      parts.add(key);
    }
    // What may change the object may also change its class's static state.
    if (node instanceof Name name && name.isSpecial()) {
      parts.add(variable("this"));
    }
    return create
        ? intern(shape.kind(), shape.name(), parts)
        : composites.get(new Structure(shape.kind(), shape.name(), parts));
  }

  private Key intern(Key.Kind kind, String name, List<Key> parts) {
    Structure structure = new Structure(kind, name, parts);
    Key key = composites.get(structure);
    if (key == null) {
      key = add(kind, name, parts);
      composites.put(structure, key);
      names.add(name);
    }
    return key;
  }

  private Key add(Key.Kind kind, String name, List<Key> parts) {
    Key key = new Key(bySlot.size(), kind, name, parts);
    bySlot.add(key);
    for (Key part : parts) {
      part.addDependent(key);
    }
    return key;
  }

  /** Spells out equality, since the generated methods are slow to link at start-up. */
  private record Structure(Key.Kind kind, String name, List<Key> parts) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Structure that
          && kind == that.kind
          && name.equals(that.name)
          && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
      int hash = name.hashCode() * 31 + kind.name().hashCode();
      for (int i = 0; i < parts.size(); i++) {
        hash = hash * 31 + parts.get(i).slot;
      }
      return hash;
    }
  }
}
