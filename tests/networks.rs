//! A system on another host. Each test makes two network namespaces, joined by a veth pair.

mod common;

use common::{Folder, Run};

/// mcspec is at 192.0.2.1 and 2001:db8::1 on `near`. `$far` runs a command on the host at the other end.
const HOSTS: &str = "
unshare -n sleep 300 > /dev/null 2>&1 &
other=$!
trap 'kill $other' EXIT
while [ $(readlink /proc/$other/ns/net) = $(readlink /proc/self/ns/net) ]; do sleep 0.05; done
far=\"nsenter -t $other -n\"
ip link add near type veth peer name far netns $other
configure() {
    $1 ip link set lo up
    $1 ip address add 192.0.2.$3/24 dev $2
    $1 ip address add 2001:db8::$3/64 dev $2 nodad
    $1 ip link set $2 up
}
configure '' near 1
configure \"$far\" far 2
sleep 2
";
const V4: &str = "--local 192.0.2.1 --sut 192.0.2.2";
const V6: &str = "--local 2001:db8::1 --sut 2001:db8::2";

fn across(folder: &Folder, options: &str, driver: &str) -> Run {
    let script = format!("{HOSTS}mcspec certify --jobs 8 --strict {options} -- $far {driver}");
    folder.write("hosts.sh", script).run("unshare -rn sh -e hosts.sh")
}

fn all_pass(folder: &Folder, wanted: &[&str]) {
    let report = folder.report();
    let cases = report["cases"].as_array().unwrap();
    assert!(cases.iter().all(|case| case["verdict"] == "pass"), "{cases:?}");
    for word in wanted {
        assert!(
            cases.iter().any(|case| case["name"].as_str().unwrap().contains(word)),
            "{word}: {cases:?}"
        );
    }
}

#[test]
#[ignore = "needs Python and network namespaces"]
fn ipv6_multicast_and_mb2u_cross_to_another_host() {
    let python = |role: &str| format!("python3 $ROOT/examples/python/{role}.py --clock real");
    let options = format!("{V4} {V6} --interface near --tags '@ipv6 or @multicast or @mb2u'");
    for (role, also) in [("participating", "MB2-U"), ("client", "IPv6")] {
        for driver in ["mcspec reference --clock real".into(), python(role)] {
            let folder = Folder::new();
            across(&folder, &format!("--role {role} {options}"), &driver).ends(0);
            all_pass(&folder, &["IPv6", "multicast", also]);
        }
    }
}

#[test]
#[ignore = "needs network namespaces"]
fn a_host_with_only_ipv6_is_certified() {
    let folder = Folder::new();
    let options = format!("--role participating {V6} --name A.4");
    across(&folder, &options, "mcspec reference --clock real").ends(0);
    all_pass(&folder, &[]);
}

#[test]
#[ignore = "needs Python and network namespaces"]
fn a_client_that_joins_no_multicast_group_fails() {
    let folder = Folder::new();
    folder.run("cp $ROOT/examples/python/*.py . && sed -i 's/IP_ADD_MEMBERSHIP/IP_MULTICAST_IF/' transport.py").ends(0);
    let options = format!("--role client {V4} --interface near --tags @multicast");
    across(&folder, &options, "python3 client.py --clock real").ends(1).says("FAIL 10.3.");
}

#[test]
#[ignore = "needs network namespaces"]
fn the_virtual_clock_is_refused_on_another_host() {
    across(&Folder::new(), &format!("--role client {V4}"), "mcspec reference")
        .ends(2)
        .says("needs the system on this host");
}
