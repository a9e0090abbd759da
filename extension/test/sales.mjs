// The weekly-sales example, on a scratch copy, with real pytest and Spark.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { repository } from "./workbench.mjs";

export const salesTest = "test_weekly_sales.py";

export function copySales(folder) {
  const filter = (path) => !/\.showtable|__pycache__|\.pytest_cache|spark-warehouse/.test(path);
  cpSync(join(repository, "examples/weekly_sales"), folder, { recursive: true, filter });
}

export async function pytest(folder, ...args) {
  const bin = join(repository, ".venv/bin");
  const env = {
    ...process.env,
    PATH: bin + delimiter + process.env.PATH,
    PYSPARK_PYTHON: join(bin, "python"),
    PYTHONDONTWRITEBYTECODE: "1",
    SPARK_LOCAL_IP: "127.0.0.1",
  };
  const child = spawn(join(bin, "pytest"), ["-q", "-p", "no:cacheprovider", ...args], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  return { status, output };
}
