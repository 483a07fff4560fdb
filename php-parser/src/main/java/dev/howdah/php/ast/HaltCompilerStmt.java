package dev.howdah.php.ast;

import java.util.List;

/** {@code __halt_compiler()}, after which the file holds only data. */
public final class HaltCompilerStmt extends Stmt {

  HaltCompilerStmt(int id, int start, int end, List<DocComment> docComments) {
    super(NodeKind.HALT_COMPILER_STMT, id, start, end, docComments);
  }
}
