package dev.howdah.reflection.internal;

import dev.howdah.reflection.internal.provider.DocTypeProvider;
import dev.howdah.reflection.internal.provider.MemberProvider;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The settings that decide what declarations mean. */
public record ReflectionOptions(
    int phpVersion,
    int minPhpVersion,
    int maxPhpVersion,
    Map<String, String> dynamicConstants,
    Map<String, String> typeAliases,
    List<String> universalObjectCratesClasses,
    List<String> mixinExcludeClasses,
    boolean infersPrivateProperties,
    List<FileDeclarations> stubFiles,
    List<MemberProvider> classMembersExtensions,
    List<DocTypeProvider> phpDocTypeExtensions) {

  public static Builder builder() {
    return new Builder();
  }

  /** Collects the settings; each has a default. */
  public static final class Builder {
    private int phpVersion = 80400;
    private int minPhpVersion;
    private int maxPhpVersion;
    private final Map<String, String> dynamicConstants = new HashMap<>();
    private Map<String, String> typeAliases = Map.of();
    private List<String> universalObjectCratesClasses = List.of();
    private List<String> mixinExcludeClasses = List.of();
    private boolean infersPrivateProperties;
    private List<FileDeclarations> stubFiles = List.of();
    private List<MemberProvider> classMembersExtensions = List.of();
    private List<DocTypeProvider> phpDocTypeExtensions = List.of();

    private Builder() {}

    public Builder phpVersion(int version) {
      phpVersion = version;
      return this;
    }

    /** The versions that {@code PHP_VERSION_ID} may have; 0 leaves a side open. */
    public Builder phpVersionRange(int min, int max) {
      minPhpVersion = min;
      maxPhpVersion = max;
      return this;
    }

    /**
     * Constants, global or {@code Class::NAME}, whose values differ between installations, each
     * with its PHPDoc type or with none as the empty text.
     */
    public Builder dynamicConstantTypes(Map<String, String> types) {
      dynamicConstants.putAll(types);
      return this;
    }

    public Builder typeAliases(Map<String, String> aliases) {
      typeAliases = Map.copyOf(aliases);
      return this;
    }

    /** Classes that have every property, beside {@code stdClass} and the like. */
    public Builder universalObjectCratesClasses(Collection<String> names) {
      universalObjectCratesClasses = List.copyOf(names);
      return this;
    }

    public Builder mixinExcludeClasses(Collection<String> names) {
      mixinExcludeClasses = List.copyOf(names);
      return this;
    }

    /** Whether a private property without a type takes that of what the constructor assigns. */
    public Builder infersPrivateProperties(boolean infers) {
      infersPrivateProperties = infers;
      return this;
    }

    public Builder stubFiles(List<FileDeclarations> files) {
      stubFiles = List.copyOf(files);
      return this;
    }

    public Builder classMembersExtensions(List<? extends MemberProvider> extensions) {
      classMembersExtensions = List.copyOf(extensions);
      return this;
    }

    public Builder phpDocTypeExtensions(List<? extends DocTypeProvider> extensions) {
      phpDocTypeExtensions = List.copyOf(extensions);
      return this;
    }

    public ReflectionOptions build() {
      return new ReflectionOptions(
          phpVersion,
          minPhpVersion,
          maxPhpVersion,
          Map.copyOf(dynamicConstants),
          typeAliases,
          universalObjectCratesClasses,
          mixinExcludeClasses,
          infersPrivateProperties,
          stubFiles,
          classMembersExtensions,
          phpDocTypeExtensions);
    }
  }
}
