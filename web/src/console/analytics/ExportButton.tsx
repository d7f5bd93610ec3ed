import { Download } from "lucide-react";
import { usePublishedShop } from "../draft/catalog";
import { Button } from "../ui";
import { type Cell, downloadCsv } from "./csv";

interface Props<Column extends string> {
  name: string;
  columns: Column[];
  rows: Record<NoInfer<Column>, Cell>[];
}

export function ExportButton<Column extends string>({ name, columns, rows }: Props<Column>) {
  const file = name.toLowerCase().replaceAll(" ", "-");
  const { currency = null } = usePublishedShop();
  const hasMoney = columns.some((column) => column.endsWith("revenue"));
  return (
    <Button
      small
      variant="quiet"
      icon={Download}
      aria-label={`Export ${name.toLowerCase()} as CSV`}
      onClick={() =>
        downloadCsv<Column | "currency">(
          file,
          hasMoney ? [...columns, "currency"] : columns,
          rows.map((row) => ({ ...row, currency })),
        )
      }
    >
      CSV
    </Button>
  );
}
