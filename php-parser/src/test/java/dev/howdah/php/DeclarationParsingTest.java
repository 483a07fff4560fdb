package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.php.ast.InlineHtmlStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NameContext;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.ast.UnionTypeHint;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclarationParsingTest {
  @Test
  void resolvesNames() {
    PhpFile file =
        Parses.valid(
            "namespace N; use A\\{B, C as D, function f, const K}; new b; new D\\E; new \\G; new namespace\\H; new self; F(); g(); K; k; null;");
    List<Name> names = Parses.all(file, Name.class);
    List<Name> used = names.subList(5, names.size());
    assertThat(used)
        .extracting(Name::resolved)
        .containsExactly(
            "A\\B", "A\\C\\E", "G", "N\\H", "self", "A\\f", "N\\g", "A\\K", "N\\k", "null");
    assertThat(used)
        .extracting(Name::fallback)
        .containsExactly(null, null, null, null, null, null, "g", null, "k", "null");
  }

  @Test
  void importsEndWithTheirNamespace() {
    PhpFile file =
        Parses.valid("namespace A { use X\\Y; } namespace { /** doc */ class B extends Y {} }");
    ClassDecl declaration = file.classDeclarations().get(0);
    assertThat(declaration.parent().resolved()).isEqualTo("Y");
    assertThat(declaration.docComment().nameContext()).isEqualTo(NameContext.GLOBAL);
  }

  @Test
  void docblocksBelongToDeclarationsOnEitherSideOfAttributes() {
    PhpFile file =
        Parses.valid(
            "/** before */ #[A] class B { /** @use T<int> */ use T; #[A] /** after */ public function f(/** param */ $a) {} }");
    assertThat(file.classDeclarations().get(0).docComment().afterAttributes()).isFalse();
    assertThat(Parses.first(file, TraitUseDecl.class).docComment().text())
        .isEqualTo("/** @use T<int> */");
    assertThat(Parses.first(file, Param.class).docComment().text()).isEqualTo("/** param */");
    MethodDecl method = Parses.first(file, MethodDecl.class);
    assertThat(method.docComment().afterAttributes()).isTrue();
    assertThat(file.source().text(method.start(), method.end())).startsWith("#[A]").endsWith("{}");
  }

  @Test
  void trailingDocblocksAreKept() {
    PhpFile file = Parses.valid("function f() { /** one */ /** two */ }");
    assertThat(Parses.first(file, NopStmt.class).docComments())
        .extracting(DocComment::text)
        .containsExactly("/** one */", "/** two */");
  }

  @Test
  void readsHooksAndAsymmetricVisibility() {
    PropertyDecl property =
        Parses.first(
            Parses.valid(
                "class A { private(set) (B&C)|null $p = D { get => 1; final set(B $v) {} } }"),
            PropertyDecl.class);
    assertThat(property.modifiers().isPrivateSet()).isTrue();
    assertThat(property.modifiers().isPublic()).isTrue();
    assertThat(((UnionTypeHint) property.type()).types())
        .extracting(Node::kind)
        .containsExactly(NodeKind.INTERSECTION_TYPE_HINT, NodeKind.BUILTIN_TYPE_HINT);
    assertThat(property.hooks().get(0).expr()).isInstanceOf(IntLiteral.class);
    assertThat(property.hooks().get(1).params()).hasSize(1);
  }

  @Test
  void flagsBelongToTheInnermostFunction() {
    List<FunctionLike> functions =
        Parses.all(
            Parses.valid("namespace N; function f() { func_get_args(); return fn() => yield; }"),
            FunctionLike.class);
    assertThat(functions).extracting(FunctionLike::isGenerator).containsExactly(false, true);
    assertThat(functions).extracting(FunctionLike::usesFuncGetArgs).containsExactly(true, false);
  }

  @Test
  void listsWhatTheFileDeclares() {
    PhpFile file =
        Parses.valid(
            "declare(strict_types=1); namespace N; const K = 1; enum E: int { case A = 1; function m() { function f() {} new class {}; \\define('D', 1); } }");
    assertThat(file.strictTypes()).isTrue();
    assertThat(file.classDeclarations())
        .extracting(ClassDecl::qualifiedName)
        .containsExactly("N\\E", null);
    assertThat(file.functionDeclarations())
        .extracting(FunctionDecl::qualifiedName)
        .containsExactly("N\\f");
    assertThat(file.constDeclarations().get(0).items().get(0).qualifiedName()).isEqualTo("N\\K");
    assertThat(file.defineCalls()).hasSize(1);
    assertThat(Parses.all(file, Node.class).stream().map(Node::id).sorted().toList())
        .doesNotHaveDuplicates()
        .hasSize(file.nodeCount())
        .startsWith(0)
        .endsWith(file.nodeCount() - 1);
  }

  @Test
  void readsTemplatesInTheAlternativeSyntax() {
    PhpFile file =
        Parses.valid("if ($a): if ($b) {} else: ?>\n<?xml <?= $c // note ?>!<?php endif ?>");
    assertThat(Parses.first(file, IfStmt.class).elseClause().body())
        .extracting(Node::kind)
        .containsExactly(NodeKind.INLINE_HTML_STMT, NodeKind.ECHO_STMT, NodeKind.INLINE_HTML_STMT);
    assertThat(Parses.first(file, InlineHtmlStmt.class).text()).isEqualTo("<?xml ");
  }

  @Test
  void stopsAtHaltCompiler() {
    assertThat(Parses.valid("__halt_compiler(); } ' data").statements())
        .extracting(Node::kind)
        .containsExactly(NodeKind.HALT_COMPILER_STMT);
  }
}
