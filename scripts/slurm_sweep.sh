#!/usr/bin/env bash
# One sweep through a one-node Slurm of its own, reporting to an mlflow server of its own.
# Run it as root, after `make setup` and: apt-get install slurmctld slurmd slurm-client munge
set -euo pipefail
python=$(realpath -s "$(dirname "$0")/../.venv/bin/python")
home=$(mktemp -d)
chmod 755 "$home"
cd "$home"
trap 'kill $(jobs -p) 2>/dev/null; wait' EXIT

free_port() { "$python" -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])'; }
await() { for _ in $(seq 120); do "$@" >/dev/null 2>&1 && return; sleep 1; done; tail ./*.log; exit 1; }

export SLURM_CONF=$home/slurm.conf
node=$(hostname -s)
cat >"$SLURM_CONF" <<CONF
ClusterName=ustune
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=all Nodes=ALL Default=YES State=UP
CONF
echo CgroupPlugin=cgroup/v1 >cgroup.conf
mkdir state spool
mungekey --create --keyfile munge.key
munged --foreground --force --key-file "$home/munge.key" --socket "$home/munge.socket" \
    --pid-file "$home/munge.pid" --seed-file "$home/munge.seed" &>munge.log &
await test -S munge.socket
slurmctld -D &>slurmctld.log &
slurmd -D &>slurmd.log &

port=$(free_port)
export MLFLOW_TRACKING_URI=http://127.0.0.1:$port MLFLOW_DISABLE_TELEMETRY=true
MLFLOW_SERVER_ENABLE_JOB_EXECUTION=false setsid "$python" -m mlflow server --port "$port" \
    --workers 1 --backend-store-uri sqlite:///server.db &>mlflow.log &
server=$!
trap 'kill -- -$server $(jobs -p) 2>/dev/null; wait' EXIT
await sh -c 'sinfo --noheader --format %t | grep -x idle'
await "$python" -c "import urllib.request as web; web.urlopen('$MLFLOW_TRACKING_URI/health')"

"$python" -m ustune -m tuner=cma,mlr hydra/launcher=submitit_slurm hydra.launcher.cpus_per_task=1 "$@"
"$python" -m ustune task=list
