package dev.wizardkit.examples.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Copies the stores' tables to and from files with a row on each line, by plain JDBC. */
final class TableRows {
  private static final List<String> TABLES =
      List.of("wizard_drafts", "wizard_files", "wizard_file_pieces");

  private TableRows() {}

  static void dump(Connection database, Path directory) throws SQLException, IOException {
    for (String table : TABLES) {
      List<String> lines = new ArrayList<>();
      try (Statement select = database.createStatement();
          ResultSet rows = select.executeQuery("select * from " + table + " order by 1, 2, 3")) {
        while (rows.next()) {
          Map<String, Object> row = new LinkedHashMap<>();
          for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
            String column = rows.getMetaData().getColumnName(i);
            row.put(
                column,
                column.endsWith("_at")
                    ? rows.getObject(i, OffsetDateTime.class)
                    : rows.getObject(i));
          }
          lines.add(JsonMapper.shared().writeValueAsString(row));
        }
      }
      Files.write(directory.resolve(table + ".jsonl"), lines);
    }
  }

  /** Makes the tables from the directory's schema, and fills them. */
  static void load(Path directory, Connection database) throws SQLException, IOException {
    try (Statement create = database.createStatement()) {
      create.execute(Files.readString(directory.resolve("schema.sql")));
    }
    for (String table : TABLES) {
      for (String line : Files.readAllLines(directory.resolve(table + ".jsonl"))) {
        Map<String, Object> row = JsonMapper.shared().readValue(line, new TypeReference<>() {});
        String sql =
            "insert into %s (%s) values (%s)"
                .formatted(
                    table,
                    String.join(", ", row.keySet()),
                    String.join(", ", Collections.nCopies(row.size(), "?")));
        try (PreparedStatement insert = database.prepareStatement(sql)) {
          int position = 1;
          for (Map.Entry<String, Object> cell : row.entrySet()) {
            insert.setObject(position++, typed(cell.getKey(), cell.getValue()));
          }
          insert.execute();
        }
      }
    }
  }

  private static Object typed(String column, Object value) {
    if (value instanceof String text && column.endsWith("_at")) {
      return OffsetDateTime.parse(text);
    }
    return column.equals("content") ? Base64.getDecoder().decode((String) value) : value;
  }
}
