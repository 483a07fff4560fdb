package dev.howdah.internal.snapshot;

import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.SymbolLocator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question to a locator. It keeps the name's spelling, since a locator may mind case.
 *
 * @param locator the position among the layout's locators
 */
public record Search(int locator, SymbolKey.Kind kind, String name) {
  SymbolKey key() {
    return switch (kind) {
      case CLASS -> SymbolKey.ofClass(name);
      case FUNCTION -> SymbolKey.ofFunction(name);
      case CONSTANT -> SymbolKey.ofConstant(name);
    };
  }

  List<SourceUnit> run(List<SymbolLocator> locators) {
    return switch (kind) {
      case CLASS -> locators.get(locator).locateClass(name);
      case FUNCTION -> locators.get(locator).locateFunction(name);
      case CONSTANT -> locators.get(locator).locateConstant(name);
    };
  }

  // Written out, since a record's own are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Search search
        && locator == search.locator
        && kind == search.kind
        && name.equals(search.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + locator;
  }
}
