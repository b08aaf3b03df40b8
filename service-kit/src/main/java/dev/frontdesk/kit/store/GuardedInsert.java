package dev.frontdesk.kit.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.hibernate.Session;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.descriptor.ValueBinder;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are inserted together if all of some conditions hold. It is one statement that commits
 * by itself, and so one round trip. Use it outside any transaction.
 *
 * <p>The conditions are tested in any order, so none may wait for a lock. A condition that locks a
 * row sees its latest state. Any other sees the database as it was when the statement began, and
 * needs a constraint behind it.
 */
public final class GuardedInsert {

  /** The table that an insert must select from. It has one row if the conditions hold, or none. */
  public static final String ALLOWED = "allowed";

  /** SQL states: any broken constraint, and a deadlock under one. */
  private static final List<String> LOST_A_RACE = List.of("23", "40P01");

  private final Sql sql;
  private final SharedSessionContractImplementor session;
  private final StringJoiner conditions = new StringJoiner(" and ").setEmptyValue("true");
  private final List<@Nullable Object> conditionValues = new ArrayList<>();
  private final StringBuilder inserts = new StringBuilder();
  private final List<@Nullable Object> insertValues = new ArrayList<>();
  private final List<Runnable> afterwards = new ArrayList<>();
  private int count;

  GuardedInsert(Sql sql, Session session) {
    this.sql = sql;
    this.session = session.unwrap(SharedSessionContractImplementor.class);
  }

  public void require(String condition, Object... values) {
    conditions.add(condition);
    Collections.addAll(conditionValues, values);
  }

  /** Takes one of the {@link AdvisoryLocks}, which must be free. */
  public void requireLock(String name) {
    require("pg_try_advisory_xact_lock(hashtextextended(?, 0))", name);
  }

  /** Adds an {@code insert ... select}, which must select from {@link #ALLOWED}. */
  public void add(String insert, @Nullable Object... values) {
    inserts.append(", insert_").append(++count).append(" as (").append(insert).append(')');
    Collections.addAll(insertValues, values);
  }

  /** Adds the row that Hibernate would write for a new entity. No session manages it afterwards. */
  public void addEntity(VersionedEntity entity) {
    EntityPersister mapping = session.getEntityPersister(null, entity);
    StringJoiner columns = new StringJoiner(", ");
    List<Sql.Parameter> values = new ArrayList<>();
    ModelPart.JdbcValueConsumer take =
        (index, value, column) -> {
          if (column.isInsertable() && !column.isFormula()) {
            columns.add(column.getSelectionExpression());
            values.add(parameter(column, value));
          }
        };
    mapping.getIdentifierMapping().decompose(entity.id(), take, session);
    Object[] state = mapping.getValues(entity);
    mapping.forEachAttributeMapping(
        attribute -> attribute.decompose(state[attribute.getStateArrayPosition()], take, session));
    add(
        "insert into "
            + mapping.getTableName()
            + " ("
            + columns
            + ") select ?"
            + ", ?".repeat(values.size() - 1)
            + " from "
            + ALLOWED,
        values.toArray());
  }

  /** Has this done once the rows are committed. */
  public void afterwards(Runnable step) {
    afterwards.add(step);
  }

  /** Says false if a condition or a constraint has refused the rows. Then none was written. */
  public boolean run() {
    if (Transactions.isOpen()) {
      throw new IllegalStateException("A refusal would abort the transaction that is open");
    }
    List<@Nullable Object> values = new ArrayList<>(conditionValues);
    values.addAll(insertValues);
    String statement =
        "with "
            + ALLOWED
            + " as materialized (select where "
            + conditions
            + ")"
            + inserts
            + " select true from "
            + ALLOWED;
    try {
      if (sql.first(statement, row -> true, values.toArray()).isEmpty()) {
        return false;
      }
    } catch (Sql.Failure e) {
      if (LOST_A_RACE.stream().anyMatch(e.state()::startsWith)) {
        return false;
      }
      throw e;
    }
    afterwards.forEach(Runnable::run);
    return true;
  }

  @SuppressWarnings("unchecked") // Hibernate has given this value for this column.
  private Sql.Parameter parameter(SelectableMapping column, @Nullable Object value) {
    ValueBinder<@Nullable Object> binder = column.getJdbcMapping().getJdbcValueBinder();
    return (statement, index) -> binder.bind(statement, value, index, session);
  }
}
