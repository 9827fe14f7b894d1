# shellcheck shell=bash
# A Spark master and two workers of one core each, on the loopback address, which end with the script. Source it after expect.sh.
# shellcheck disable=SC2154 # expect.sh sets root, version and scratch.
job=$root/labelcut-spark/target/labelcut-spark-$version-job.jar
export SPARK_HOME=$scratch/spark SPARK_SCALA_VERSION=2.13 SPARK_CONF_DIR=$scratch/spark/conf SPARK_LOCAL_DIRS=$scratch/local
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_PUBLIC_DNS=127.0.0.1
started=()

# The scripts look at the cluster's processes and their sockets.
if ! command -v pgrep >/dev/null || ! command -v ss >/dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y procps iproute2
fi

# The processes that this script started, and the workers' executors.
cluster_processes() {
  local process
  for process in "${started[@]}"; do
    if [ "$(ps -o ppid= -p "$process" | tr -d ' ')" = $$ ]; then
      echo "$process"
      pgrep -P "$process" || true
    fi
  done
}

stop_cluster() {
  { cluster_processes | xargs -r kill -9 || true; wait; } 2>/dev/null
  rm -rf "$scratch"
}

# Waits up to 90 seconds for a command to succeed.
await() {
  local tries
  for ((tries = 0; tries < 450; tries++)); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  tail -n 30 ./*.log
  echo "waited in vain for: $*"
  exit 1
}

# Starts a class in the background as Spark's bin/spark-class does, which Maven's artifacts lack.
spark_class() {
  local command
  mapfile -d '' command < <(java -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "$@")
  # A zero byte and a line feed come before the command.
  "${command[1]#?}" "${command[@]:2}" &
  started+=($!)
}

# Also builds tests.jar, with a plug-in and a driver. The options go to the driver's and the executors' JVMs.
start_cluster() {
  trap stop_cluster EXIT
  trap 'exit 1' INT TERM
  mkdir -p "$SPARK_CONF_DIR"
  touch "$SPARK_HOME/RELEASE"
  mvn -B -q -f "$root/labelcut-spark/src/test/cluster" dependency:copy-dependencies -DoutputDirectory="$SPARK_HOME/jars" \
    -Dspark.version="$(sed -n 's|.*<spark.version>\(.*\)</.*|\1|p' "$root/labelcut-spark/pom.xml")"
  export SPARK_DAEMON_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dspark.master.rest.enabled=false'
  spark_class org.apache.spark.deploy.master.Master --host 127.0.0.1 --port 0 --webui-port 0 >master.log 2>&1
  await grep 'Starting Spark master at' master.log
  master=$(grep -m 1 -o 'spark://127.0.0.1:[0-9]*' master.log)
  for worker in 1 2; do
    spark_class org.apache.spark.deploy.worker.Worker "$master" --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g \
      --work-dir "$scratch/worker$worker" >"worker$worker.log" 2>&1
  done
  cp -r "$root/labelcut-spark/src/test/cluster/plugin" classes
  javac -proc:none -cp "$job:$SPARK_HOME/jars/*" -d classes "$root"/labelcut-spark/src/test/cluster/*.java
  jar cf tests.jar -C classes .
  cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<CONF
spark.master $master
spark.driver.host 127.0.0.1
spark.ui.enabled false
spark.scheduler.minRegisteredResourcesRatio 1
spark.cores.max 2
spark.driver.extraJavaOptions $*
spark.executor.extraJavaOptions $*
CONF
  await grep 'Successfully registered' worker1.log
  await grep 'Successfully registered' worker2.log
}

# Starts spark-submit in the background, with its output in the files out and err.
submit() {
  spark_class org.apache.spark.deploy.SparkSubmit "$@" >out 2>err
}

# Waits for the last job, which must succeed and print this line.
expect_job() {
  if ! wait "${started[-1]}" || ! grep -qxF -- "$1" out; then
    fail "expected the job to end with '$1'"
  fi
}
