package dev.howdah.php.ast;

import java.util.List;

/**
 * Holds comments that precede no statement: those at the end of a block or before a lone semicolon.
 */
public final class NopStmt extends Stmt {

  NopStmt(int id, int start, int end, List<DocComment> docComments) {
    super(NodeKind.NOP_STMT, id, start, end, docComments);
  }
}
