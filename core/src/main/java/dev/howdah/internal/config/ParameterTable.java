package dev.howdah.internal.config;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.PhpVersionSetting;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one declaration of every parameter, from which both validation and documentation derive. */
final class ParameterTable {
  private static final String DYNAMIC_CONSTANTS =
      """
      ICONV_IMPL LIBXML_VERSION LIBXML_DOTTED_VERSION Memcached::HAVE_ENCODING \
      Memcached::HAVE_IGBINARY Memcached::HAVE_JSON Memcached::HAVE_MSGPACK Memcached::HAVE_SASL \
      Memcached::HAVE_SESSION PHP_VERSION PHP_MAJOR_VERSION PHP_MINOR_VERSION PHP_RELEASE_VERSION \
      PHP_VERSION_ID PHP_EXTRA_VERSION PHP_WINDOWS_VERSION_MAJOR PHP_WINDOWS_VERSION_MINOR \
      PHP_WINDOWS_VERSION_BUILD PHP_ZTS PHP_DEBUG PHP_MAXPATHLEN PHP_OS PHP_OS_FAMILY PHP_SAPI \
      PHP_EOL PHP_INT_MAX PHP_INT_MIN PHP_INT_SIZE PHP_FLOAT_DIG PHP_FLOAT_EPSILON PHP_FLOAT_MIN \
      PHP_FLOAT_MAX DEFAULT_INCLUDE_PATH PEAR_INSTALL_DIR PEAR_EXTENSION_DIR PHP_EXTENSION_DIR \
      PHP_PREFIX PHP_BINDIR PHP_BINARY PHP_MANDIR PHP_LIBDIR PHP_DATADIR PHP_SYSCONFDIR \
      PHP_LOCALSTATEDIR PHP_CONFIG_FILE_PATH PHP_CONFIG_FILE_SCAN_DIR PHP_SHLIB_SUFFIX \
      PHP_FD_SETSIZE OPENSSL_VERSION_NUMBER ZEND_DEBUG_BUILD ZEND_THREAD_SAFE E_ALL""";

  private final Map<String, ConfigParameter> parameters = new LinkedHashMap<>();
  private String section = "";

  private ParameterTable() {}

  static Map<String, ConfigParameter> declare() {
    ParameterTable table = new ParameterTable();
    table.files();
    table.reporting();
    table.knowledge();
    table.levelSwitches();
    table.stricterChecks();
    table.exceptions();
    table.featureToggles();
    table.withoutEffect();
    return Collections.unmodifiableMap(table.parameters);
  }

  private void files() {
    section = "What is analysed";
    add("level", ParameterShape.LEVEL, 0, "How strict the analysis is.");
    add(
        "phpVersion",
        ParameterShape.PHP_VERSION,
        PhpVersionSetting.of(PhpVersionSetting.DEFAULT),
        "The PHP version that runs the code. Composer's is used when none is set.");
    paths("paths", "Files and directories to analyse when the call names none.");
    add(
        "excludePaths.analyseAndScan",
        ParameterShape.GLOBS,
        List.of(),
        "Files that are neither analysed nor read for symbols. A plain list under `excludePaths` means this.");
    add(
        "excludePaths.analyse",
        ParameterShape.GLOBS,
        List.of(),
        "Files that are read for symbols but not analysed.");
    add(
        "fileExtensions",
        ParameterShape.STRINGS,
        List.of("php"),
        "The extensions of the files to take from directories.");
    paths("scanFiles", "Further files that declare symbols.");
    paths("scanDirectories", "Further directories that declare symbols.");
    paths(
        "bootstrapFiles",
        "Files read for their declarations, `define` and `class_alias`. They are never run.");
    paths("stubFiles", "Files whose PHPDoc replaces that of the same symbols elsewhere.");
    add("tmpDir", ParameterShape.PATH, "", "The directory for the result cache.");
    add(
        "parallel.maximumNumberOfProcesses",
        ParameterShape.COUNT,
        32,
        "An upper limit on the number of threads.");
  }

  private void reporting() {
    section = "What is reported";
    add(
        "ignoreErrors",
        ParameterShape.IGNORES,
        List.of(),
        "Findings to leave out; see [Ignoring](ignoring.md).");
    on("reportUnmatchedIgnoredErrors", "Report ignore entries and comments that match nothing.");
    off("reportIgnoresWithoutComments", "Demand identifiers and a reason in every ignore comment.");
    add(
        "errorFormat",
        ParameterShape.TEXT,
        "",
        "The report format when the command line names none.");
    add(
        "editorUrl",
        ParameterShape.TEXT,
        "",
        "A link shown under each finding in the table, with `%%file%%`, `%%relFile%%` and `%%line%%` filled in.");
    add(
        "editorUrlTitle",
        ParameterShape.TEXT,
        "",
        "The text of that link, with the same placeholders.");
    on("tips.discoveringSymbols", "Add a tip to findings about unknown symbols.");
    on("tips.treatPhpDocTypesAsCertain", "Add a tip to findings that rest on PHPDoc types alone.");
    add(
        "internalErrorsCountLimit",
        ParameterShape.COUNT,
        50,
        "The most internal errors that a report repeats as general errors.");
  }

  private void knowledge() {
    section = "What the analysis assumes";
    on(
        "treatPhpDocTypesAsCertain",
        "Trust PHPDoc types when deciding that a condition is constant.");
    on(
        "rememberPossiblyImpureFunctionValues",
        "Assume that a repeated call gives the same value unless it is known to be impure.");
    on(
        "polluteScopeWithLoopInitialAssignments",
        "Variables set in the head of a `for` loop stay defined after it.");
    on(
        "polluteScopeWithAlwaysIterableForeach",
        "Variables of a `foreach` over a non-empty array stay defined after it.");
    on("polluteScopeWithBlock", "Variables set in a bare block stay defined after it.");
    off(
        "inferPrivatePropertyTypeFromConstructor",
        "Give an untyped private property the type that the constructor assigns.");
    off("usePathConstantsAsConstantString", "Give `__DIR__` and `__FILE__` their actual values.");
    on("cliArgumentsVariablesRegistered", "`$argc` and `$argv` are defined at the top level.");
    add(
        "typeAliases",
        ParameterShape.STRING_MAP,
        Map.of(),
        "Names for PHPDoc types, usable in every file.");
    add(
        "universalObjectCratesClasses",
        ParameterShape.STRINGS,
        List.of("stdClass"),
        "Classes that have every property.");
    strings("mixinExcludeClasses", "Classes whose members `@mixin` does not bring in.");
    add(
        "earlyTerminatingMethodCalls",
        ParameterShape.STRING_LISTS,
        Map.of(),
        "Methods that never return, by class.");
    strings("earlyTerminatingFunctionCalls", "Functions that never return.");
    add(
        "dynamicConstantNames",
        ParameterShape.CONSTANTS,
        requireNonNull(ParameterShape.CONSTANTS.convert(List.of(DYNAMIC_CONSTANTS.split(" ")))),
        "Constants whose values differ between installations.");
    strings(
        "additionalConstructors",
        "Methods, as `Class::method`, that initialise properties as a constructor does.");
    strings("propertyAlwaysWrittenTags", "PHPDoc tags that mark a property as written elsewhere.");
    strings("propertyAlwaysReadTags", "PHPDoc tags that mark a property as read elsewhere.");
  }

  private void levelSwitches() {
    section = "Checks that the level switches";
    from(1, "checkMaybeUndefinedVariables", "Report variables that only some paths define.");
    from(1, "checkExtraArguments", "Report calls with too many arguments.");
    from(1, "reportMagicMethods", "Report unknown methods of classes that have `__call`.");
    from(1, "reportMagicProperties", "Report unknown properties of classes that have `__get`.");
    from(2, "checkClassCaseSensitivity", "Report class names written in the wrong case.");
    put("checkThisOnly", ParameterShape.FLAG, true, 2, "Check members on `$this` only.");
    from(
        2,
        "checkPhpDocMissingReturn",
        "Report a missing `return` where only PHPDoc promises a value.");
    from(
        3,
        "checkPhpDocMethodSignatures",
        "Compare the PHPDoc types of overriding methods with their parents'.");
    from(
        4,
        "checkAdvancedIsset",
        "Report `isset`, `empty` and `??` on offsets and properties that are always set.");
    from(5, "checkFunctionArgumentTypes", "Check the types of arguments.");
    from(5, "checkArgumentsPassedByReference", "Check what is passed by reference.");
    from(
        6,
        "checkMissingVarTagTypehint",
        "Report `@var` tags that lack value types or type arguments.");
    from(6, "checkMissingTypehints", "Report missing types.");
    from(7, "checkUnionTypes", "Report what is wrong for only part of a union.");
    from(7, "reportMaybes", "Report what may be wrong, beside what must be.");
    from(8, "checkNullables", "Report uses of values that may be null.");
    from(9, "checkExplicitMixed", "Be strict about `mixed` that is written out.");
    from(10, "checkImplicitMixed", "Be strict about `mixed` that comes from a missing type.");
  }

  private void stricterChecks() {
    section = "Checks that no level switches on";
    off("reportAlwaysTrueInLastCondition", "Report an always-true last `elseif` or `match` arm.");
    off("checkFunctionNameCase", "Report function and method names written in the wrong case.");
    off(
        "checkInternalClassCaseSensitivity",
        "Report built-in class names written in the wrong case.");
    off("checkMissingCallableSignature", "Report `callable` and `Closure` without a signature.");
    off(
        "checkBenevolentUnionTypes",
        "Be strict about the lenient unions of built-ins and array keys.");
    off("checkExplicitMixedMissingReturn", "Report a missing `return` where `mixed` is promised.");
    off(
        "checkTooWideReturnTypesInProtectedAndPublicMethods",
        "Report unused return types in methods that can be overridden.");
    on(
        "checkTooWideParameterOutInProtectedAndPublicMethods",
        "Report unused `@param-out` types in methods that can be overridden.");
    on(
        "checkTooWideThrowTypesInProtectedAndPublicMethods",
        "Report unused `@throws` types in methods that can be overridden.");
    off(
        "checkUninitializedProperties",
        "Report typed properties that the constructor leaves unset.");
    off("checkDynamicProperties", "Report undeclared properties in `isset` and `??` too.");
    off("checkMissingOverrideMethodAttribute", "Demand `#[Override]` on overriding methods.");
    off("checkMissingOverridePropertyAttribute", "Demand `#[Override]` on overriding properties.");
    off(
        "checkStrictPrintfPlaceholderTypes",
        "Demand the exact type for each `printf` placeholder.");
    off(
        "reportMaybesInMethodSignatures",
        "Report overriding signatures that are only partly compatible.");
    off(
        "reportMaybesInPropertyPhpDocTypes",
        "Demand the parent's exact PHPDoc type on an overriding property.");
    off(
        "reportStaticMethodSignatures",
        "Compare the signatures of static methods with their parents' too.");
    off(
        "reportWrongPhpDocTypeInVarTag",
        "Compare inline `@var` tags with PHPDoc types, beside native ones.");
    off("reportAnyTypeWideningInVarTag", "Report an inline `@var` tag that widens a type at all.");
    off(
        "reportPossiblyNonexistentGeneralArrayOffset",
        "Report offsets that a general array may lack.");
    off(
        "reportPossiblyNonexistentConstantArrayOffset",
        "Report variable offsets that an array shape may lack.");
    off(
        "deprecationRulesInstalled",
        "Report uses of deprecated attributes. phpstan-deprecation-rules sets it.");
    off(
        "reportDocblockAfterAttribute",
        "Report a docblock that stands after the attributes, where other tools miss it.");
    off(
        "reportUndeclaredIdentifiers",
        "Report a rule that lists its identifiers and gives another. The test kit turns this on.");
  }

  private void exceptions() {
    section = "Exceptions";
    on("exceptions.implicitThrows", "A function without `@throws` may throw anything.");
    on(
        "exceptions.reportUncheckedExceptionDeadCatch",
        "Report dead catches of unchecked exceptions too.");
    strings(
        "exceptions.uncheckedExceptionClasses",
        "Exceptions that need no `@throws`, with their subclasses.");
    strings("exceptions.uncheckedExceptionRegexes", "Patterns for the names of such exceptions.");
    strings(
        "exceptions.checkedExceptionClasses",
        "The only exceptions that need `@throws`, with their subclasses.");
    strings("exceptions.checkedExceptionRegexes", "Patterns for the names of such exceptions.");
    off(
        "exceptions.check.missingCheckedExceptionInThrows",
        "Report a checked exception that `@throws` omits.");
    on("exceptions.check.tooWideThrowType", "Report a `@throws` type that is never thrown.");
    off("exceptions.check.tooWideImplicitThrowType", "Do so for an inherited `@throws` too.");
    off(
        "exceptions.check.throwTypeCovariance",
        "Report a method that throws more than its parent declares.");
  }

  private void featureToggles() {
    section = "Feature toggles";
    off(
        "featureToggles.bleedingEdge",
        "Set by the bleeding-edge include, as are the other flags here.");
    off(
        "featureToggles.checkParameterCastableToNumberFunctions",
        "Check the items given to `array_sum` and `array_product`.");

    off(
        "featureToggles.reportPreciseLineForUnusedFunctionParameter",
        "Report an unused parameter on its own line.");
    off("featureToggles.internalTag", "Report uses of `@internal` symbols from other namespaces.");
    off(
        "featureToggles.newStaticInAbstractClassStaticMethod",
        "Report `new static` in a static method of an abstract class.");
    strings(
        "featureToggles.skipCheckGenericClasses",
        "Generic classes that may be named without type arguments.");
  }

  private void withoutEffect() {
    section = "Accepted without effect";
    String processes = "Tunes PHP worker processes; threads share one heap here.";
    add("parallel.jobSize", ParameterShape.ANY, 20, processes);
    add("parallel.processTimeout", ParameterShape.ANY, 600.0, processes);
    add("parallel.minimumNumberOfJobsPerProcess", ParameterShape.ANY, 2, processes);
    add("parallel.buffer", ParameterShape.ANY, 134217728, processes);
    String caches = "Tunes a cache of PHPStan's own.";
    add("cache.nodesByStringCountMax", ParameterShape.ANY, 256, caches);
    add("resultCachePath", ParameterShape.PATH, "", caches);
    add("resultCacheSkipIfOlderThanDays", ParameterShape.ANY, 7, caches);
    off("resultCacheChecksProjectExtensionFilesDependencies", caches);
    String extensions = "Describes rules written in PHP, which cannot run here.";
    off("customRulesetUsed", extensions);
    off("strictRulesInstalled", extensions);
    off(
        "featureToggles.stricterFunctionMap",
        "Built-in functions keep their ordinary parameter types.");
    on("tipsOfTheDay", "No general advice is printed.");
    add("pro", ParameterShape.ANY, "", "Configures PHPStan Pro.");
    add(
        "sourceLocatorPlaygroundMode",
        ParameterShape.ANY,
        false,
        "Configures PHPStan's playground.");
  }

  private void on(String name, String description) {
    add(name, ParameterShape.FLAG, true, description);
  }

  private void off(String name, String description) {
    add(name, ParameterShape.FLAG, false, description);
  }

  private void from(int level, String name, String description) {
    put(name, ParameterShape.FLAG, false, level, description);
  }

  private void strings(String name, String description) {
    add(name, ParameterShape.STRINGS, List.of(), description);
  }

  private void paths(String name, String description) {
    add(name, ParameterShape.PATHS, List.of(), description);
  }

  private void add(String name, ParameterShape shape, Object value, String description) {
    put(name, shape, value, 0, description);
  }

  private void put(String name, ParameterShape shape, Object value, int level, String description) {
    parameters.put(name, new ConfigParameter(section, name, shape, value, level, description));
  }
}
