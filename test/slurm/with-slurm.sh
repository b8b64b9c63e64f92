#!/usr/bin/env bash
# Runs a command beside a one-node Slurm of its own on loopback, and then stops what it started.
# It needs root, and Debian's slurm-wlm and munge.
set -euo pipefail

if [ "$(id -u)" != 0 ] || ! command -v slurmctld munged >/dev/null; then
  echo 'Run this as root, after: apt-get install slurm-wlm munge' >&2
  exit 2
fi

home=$(mktemp -d /tmp/spikelet-slurm-XXXXXX)
chmod 755 "$home"
mkdir "$home/state" "$home/spool"
export SLURM_CONF=$home/slurm.conf
daemons=()

stop() {
  scancel --user=root 2>/dev/null || true
  for _ in $(seq 50); do
    [ -n "$(squeue --noheader 2>/dev/null)" ] || break
    sleep 0.2
  done
  for daemon in "${daemons[@]}"; do kill "$daemon" && wait "$daemon" || true; done
  rm -rf "$home"
}
trap stop EXIT

free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => s.close(void console.log(String(s.address().port))))"
}

# Arrays are kept small, so that a few shards need more than one.
cat >"$SLURM_CONF" <<CONF
ClusterName=spikelet
SlurmctldHost=localhost(127.0.0.1)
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
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
MaxArraySize=4
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=short Nodes=node Default=YES MaxTime=60 State=UP
CONF

start() {
  "$@" >"$home/$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}

mungekey --create --keyfile="$home/munge.key"
start munged --foreground --force --key-file="$home/munge.key" --socket="$home/munge.socket" \
  --pid-file="$home/munged.pid" --seed-file="$home/munged.seed"
for _ in $(seq 50); do [ -S "$home/munge.socket" ] || sleep 0.1; done
start slurmctld -D
start slurmd -D -N node

for _ in $(seq 60); do
  if [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; then
    "$@"
    exit
  fi
  sleep 0.5
done
echo 'Slurm did not start:' >&2
tail -n 20 "$home"/*.log >&2
exit 1
