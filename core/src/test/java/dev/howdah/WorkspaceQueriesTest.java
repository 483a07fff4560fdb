package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceQueriesTest {
  private static final Path FILE = Path.of("src/edited.php");

  private final SampleProject project;
  private final Workspace workspace;
  private int line;
  private int column;

  WorkspaceQueriesTest(@TempDir Path root) {
    project =
        new SampleProject(root)
            .with("src/edited.php", "<?php")
            .with(
                "src/User.php",
                """
        <?php
        namespace App;
        /**
         * A person.
         * @property int $age
         */
        #[\\AllowDynamicProperties] class User {
          const ROLE = 'user';
          public static int $count = 0;
          private string $secret = '';
          public function __construct(public string $name) {}
          /** Finds a friend. */
          public function friend(int $id = 1): ?User { return $this->friend($id); }
          public static function make(): self { return new self(''); }
        }
        class Robot { public function friend(): void {} }
        """);
    workspace = Howdah.open(List.of(Path.of("src")), project.config());
  }

  @AfterEach
  void close() {
    workspace.close();
  }

  /** Sets the edited file's text, in which {@code ^} marks the caret. */
  private void edit(String code) {
    String text = "<?php use App\\User;\n" + code;
    String before = text.substring(0, text.indexOf('^'));
    line = (int) before.chars().filter(c -> c == '\n').count() + 1;
    column = before.length() - before.lastIndexOf('\n');
    workspace.update(FILE, text.replace("^", ""));
  }

  private String type(String code) {
    edit(code);
    Optional<Type> type = workspace.typeAt(FILE, line, column);
    assertThat(workspace.typeAt(FILE, line, column)).isEqualTo(type);
    return type.map(found -> found.describe(Verbosity.PRECISE)).orElse("none");
  }

  private CodeSymbol symbol(String code) {
    edit(code);
    return workspace.symbolAt(FILE, line, column).orElseThrow();
  }

  private List<String> members(String code) {
    edit(code);
    return workspace.membersAt(FILE, line, column).stream().map(CodeSymbol::name).toList();
  }

  private List<String> variables(String code) {
    edit(code);
    return workspace.variablesAt(FILE, line, column).stream().map(CodeSymbol::signature).toList();
  }

  private List<String> references(String code) {
    edit(code);
    return workspace.referencesAt(FILE, line, column).stream()
        .map(WorkspaceQueriesTest::place)
        .toList();
  }

  private static String place(SourceLocation location) {
    return location.file().getFileName() + " " + location.range();
  }

  @Test
  void givesTypes() {
    assertThat(type("function f(?User $u) { if ($u) { echo ^$u->name; } }")).isEqualTo("App\\User");
    assertThat(type("function f(User $u) { $u->fri^end(); }")).isEqualTo("App\\User|null");
    assertThat(type("function f(?User ^$u) {}")).isEqualTo("App\\User|null");
    assertThat(type("function f(Us^er $u) {}")).isEqualTo("App\\User");
    assertThat(type("$a = 1; ^$a = [$a];")).isEqualTo("array{1}");
    assertThat(type("foreach (['a' => 1] as $k => ^$v) {}")).isEqualTo("1");
    assertThat(type("trait T { private int $n; function f() { return $this->^n; } }"))
        .isEqualTo("int");
    assertThat(type("\n\n$o = new class { function f() { return ^1.5; } };")).isEqualTo("1.5");
    assertThat(type("ec^ho 1;")).isEqualTo("none");
    assertThat(workspace.typeAt(FILE, 999, -1)).isEmpty();
    assertThat(workspace.typeAt(Path.of("missing.php"), 1, 1)).isEmpty();
  }

  @Test
  void countsColumnsInUtf16UnitsAcrossCrLf() {
    assertThat(type("$é = 1;\r\n$b = ['😀😀é', ^$é, 2];\r\n")).isEqualTo("1");
    assertThat(references("$é = 1;\r\n$b = ['😀', ^$é];"))
        .containsExactly("edited.php 2:1-2:3", "edited.php 3:13-3:15");
  }

  @Test
  void describesSymbols() {
    CodeSymbol method = symbol("User::make()->friend^();");
    assertThat(method.signature()).isEqualTo("public function friend(int $id = 1): App\\User|null");
    assertThat(method.owner()).contains("App\\User");
    assertThat(method.documentation()).contains("Finds a friend.");
    assertThat(place(method.declaration().orElseThrow())).isEqualTo("User.php 13:19-13:25");
    assertThat(symbol("/** @var list<Us^er> $a */ $a = [];").documentation()).contains("A person.");
    assertThat(symbol("echo User::RO^LE;").signature()).isEqualTo("public const ROLE: 'user'");
    assertThat(symbol("echo User::$co^unt;").signature()).isEqualTo("public static int $count");
    assertThat(place(symbol("echo User::make()->na^me;").declaration().orElseThrow()))
        .isEqualTo("User.php 11:45-11:50");
    assertThat(symbol("enum E { case A^; }").kind()).isEqualTo(CodeSymbol.Kind.ENUM_CASE);
    assertThat(symbol("str^len('');").declaration()).isEmpty();
  }

  @Test
  void findsADeclarationThatHasMovedInABrokenFile() throws IOException {
    workspace.update(
        Path.of("src/User.php"),
        project.read("src/User.php").replace("namespace App;", "namespace App;\n\n$x = ;"));
    assertThat(place(symbol("User::make()->fr^iend();").declaration().orElseThrow()))
        .isEqualTo("User.php 15:19-15:25");
  }

  @Test
  void completesMembersInHalfTypedCode() {
    List<String> ofInstance = List.of("__construct", "age", "friend", "make", "name");
    assertThat(members("function f(User $user) { $user->^ }")).isEqualTo(ofInstance);
    assertThat(members("function f(?User $user) {\n $user?->fr^\n return 1; }"))
        .isEqualTo(ofInstance);
    assertThat(members("function f(User $user) {\n $user->^\n $x = 1; }")).isEqualTo(ofInstance);
    assertThat(members("function f() { if (User::make()->^) {")).isEqualTo(ofInstance);
    assertThat(members("User::^")).containsExactly("ROLE", "count", "make");
    assertThat(members("class Fresh { private $own; function f() { $this->^ } }"))
        .containsExactly("f", "own");
    assertThat(members("$a = ^1;")).isEmpty();
  }

  @Test
  void listsVariables() {
    assertThat(variables("function f(?int $a) { $b = 'x'; if ($a !== null) { ^ } }"))
        .containsExactly("int $a", "'x' $b");
    assertThat(variables("function f() { $a = 1; // note ^\n $b = 2; }")).containsExactly("1 $a");
    assertThat(variables("function f() { $a = 1; $c = 2; g(function (int $b) use ($a) { ^ }); }"))
        .containsExactly("1 $a", "int $b");
    assertThat(variables("function f(int $a) { echo $^ }")).containsExactly("int $a");
  }

  @Test
  void findsReferences() {
    assertThat(references("function f(User $u, App\\Robot $r) { $r->friend(); $u->FRI^END(); }"))
        .containsExactly("User.php 13:62-13:68", "edited.php 2:55-2:61");
    assertThat(references("use App\\Robot as R;\n/** @param R $r */ function f($r) { new ^R; }"))
        .containsExactly("edited.php 2:5-2:14", "edited.php 3:12-3:13", "edited.php 3:41-3:42");
    assertThat(references("function f(^$a) { fn () => $a; function () { $a; }; }"))
        .containsExactly("edited.php 2:12-2:14", "edited.php 2:27-2:29");
  }
}
