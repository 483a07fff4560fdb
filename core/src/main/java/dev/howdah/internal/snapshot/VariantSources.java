package dev.howdah.internal.snapshot;

import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.ProjectSources;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.SymbolLocator;
import java.util.ArrayList;
import java.util.List;

/**
 * A snapshot's declarations with another version of one file. What that version has lost to a
 * syntax error is still found in the snapshot's own.
 */
record VariantSources(ProjectSources base, FileDeclarations variant) implements ProjectSources {
  @Override
  public List<FileDeclarations> declaring(SymbolKey key) {
    List<FileDeclarations> files = new ArrayList<>(base.declaring(key));
    if (variant.fingerprints().containsKey(key)) {
      files.replaceAll(file -> isVariant(file.unit()) ? variant : file);
      if (!files.contains(variant)) {
        files.add(variant);
      }
    }
    return files;
  }

  @Override
  public List<SymbolLocator> locators() {
    return base.locators();
  }

  @Override
  public FileDeclarations declarationsOf(SourceUnit unit) {
    return isVariant(unit) ? variant : base.declarationsOf(unit);
  }

  private boolean isVariant(SourceUnit unit) {
    return unit.path().equals(variant.unit().path());
  }
}
