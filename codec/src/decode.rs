//! Splits a datagram into packets and reads their headers (8.1.2).

use crate::message::APP_PACKET;
use crate::reader::Reader;
use crate::schema::ACK_BIT;
use crate::{App, Cause, Defect, Kind, Message, Problem, RtpHeader, fields};

/// The largest UDP payload over IPv6, and so the most that [`decode`] reads.
pub const MAX_DATAGRAM: usize = 65_527;

/// What a datagram holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Datagram {
    /// One RTP packet, or the RTCP packets in order. Never empty.
    pub parts: Vec<Part>,
}

/// One packet of a datagram.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Part {
    /// Where it begins in the datagram.
    pub offset: usize,
    /// Its octets.
    pub bytes: Vec<u8>,
    /// As much as could be read.
    pub content: Content,
    /// Errors and notes, with offsets from the start of the datagram.
    pub problems: Vec<Problem>,
}

/// The kinds of packet.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Content {
    /// RTP.
    Rtp(RtpHeader),
    /// RTCP APP.
    Message(Message),
    /// RTCP of another packet type, such as a receiver report.
    OtherRtcp(u8),
    /// Not even a header could be read.
    Unreadable,
}

impl Datagram {
    /// Whether no part has an error.
    pub fn conforms(&self) -> bool {
        self.parts.iter().all(Part::conforms)
    }

    /// The RTCP APP messages, whether they conform or not.
    pub fn messages(&self) -> impl Iterator<Item = &Message> {
        self.parts.iter().filter_map(Part::message)
    }

    /// The errors and notes of every part.
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.parts.iter().flat_map(|part| &part.problems)
    }
}

impl Part {
    /// Whether there is no error.
    pub fn conforms(&self) -> bool {
        self.errors().next().is_none()
    }

    /// The problems that are more than notes.
    pub fn errors(&self) -> impl Iterator<Item = &Problem> {
        self.problems.iter().filter(|problem| problem.is_error())
    }

    /// The message, if this is RTCP APP.
    pub fn message(&self) -> Option<&Message> {
        match &self.content {
            Content::Message(message) => Some(message),
            _ => None,
        }
    }

    /// The kind of message, if it has one.
    pub fn kind(&self) -> Option<Kind> {
        self.message()?.kind()
    }

    fn unreadable(offset: usize, bytes: &[u8], problem: Problem) -> Self {
        Self {
            offset,
            bytes: bytes.to_vec(),
            content: Content::Unreadable,
            problems: vec![problem],
        }
    }
}

/// Reads a UDP payload as RTP or RTCP, and explains whatever is wrong with it.
pub fn decode(bytes: &[u8]) -> Datagram {
    if bytes.len() > MAX_DATAGRAM {
        let problem = Problem::new(MAX_DATAGRAM, "RFC 768", Defect::Oversize(bytes.len()));
        return Datagram { parts: vec![Part::unreadable(0, &[], problem)] };
    }
    if !RtpHeader::is_rtcp(bytes) {
        let part = match RtpHeader::read(bytes) {
            Ok(header) => {
                let content = Content::Rtp(header);
                let problems = RtpHeader::check_padding(bytes).err().into_iter().collect();
                Part { offset: 0, bytes: bytes.to_vec(), content, problems }
            }
            Err(problem) => Part::unreadable(0, bytes, problem),
        };
        return Datagram { parts: vec![part] };
    }
    let mut reader = Reader::new(bytes, 0);
    let mut parts = Vec::new();
    while !reader.rest().is_empty() {
        let part = rtcp_packet(reader.offset(), reader.rest());
        reader.take(part.bytes.len());
        parts.push(part);
    }
    Datagram { parts }
}

/// Reads the packet that `rest` begins with. If its end cannot be found, it takes all of `rest`.
fn rtcp_packet(offset: usize, rest: &[u8]) -> Part {
    let problem = |within, defect| Problem::new(offset + within, "8.1.2", defect);
    let cut = |needed| problem(0, Defect::Truncated { needed, present: rest.len() });
    let [first, packet_type, high, low, ..] = *rest else {
        return Part::unreadable(offset, rest, cut(4));
    };
    if first >> 6 != 2 {
        return Part::unreadable(offset, rest, problem(0, Defect::Version(first >> 6)));
    }
    if !RtpHeader::is_rtcp(rest) {
        return Part::unreadable(offset, rest, problem(1, Defect::NotRtcp(packet_type)));
    }
    let stated = u16::from_be_bytes([high, low]);
    let octets = (usize::from(stated) + 1) * 4;
    let wrong_length = |cause| {
        let actual = rest.len().div_ceil(4) - 1;
        problem(2, Defect::WrongLength { stated, actual }).caused_by(Some(cause))
    };
    let Some(packet) = rest.get(..octets) else {
        let mut part = framed(offset, rest);
        // Senders that count octets differ in how much of the header they leave out.
        let in_octets = [0, 4, 8, 12].map(|skipped| usize::from(stated) + skipped);
        part.problems = vec![if part.conforms() && octets == rest.len() + 4 {
            cut(octets).caused_by(Some(Cause::LengthNotLessOne))
        } else if part.message().is_some() && stated > 0 && in_octets.contains(&rest.len()) {
            wrong_length(Cause::LengthInOctets)
        } else {
            cut(octets)
        }];
        return part;
    };
    let part = framed(offset, packet);
    if stated == 3 && part.kind() == Some(Kind::Unmap) && !part.conforms() {
        let mut whole = framed(offset, rest);
        if whole.conforms() {
            whole.problems.push(wrong_length(Cause::UnmapLengthMisprint));
            return whole;
        }
    }
    part
}

/// Reads a packet of at least four octets whose end is known.
fn framed(offset: usize, packet: &[u8]) -> Part {
    let mut problems = Vec::new();
    let content = match packet[1] {
        APP_PACKET => {
            app_message(offset, packet, &mut problems).map_or(Content::Unreadable, Content::Message)
        }
        other => Content::OtherRtcp(other),
    };
    if content == Content::Unreadable {
        let defect = Defect::Truncated { needed: 12, present: packet.len() };
        problems.push(Problem::new(offset, "8.1.2", defect));
    }
    Part { offset, bytes: packet.to_vec(), content, problems }
}

fn app_message(offset: usize, packet: &[u8], problems: &mut Vec<Problem>) -> Option<Message> {
    let mut reader = Reader::new(packet, offset);
    let [first, ..] = reader.array::<4>()?;
    let subtype = first & 0x1f;
    let word = reader.array()?;
    // Bearer Announcement also comes with no SSRC word (8.4.7).
    let without_ssrc = Kind::of(App::from_name(word), subtype) == Some(Kind::Announcement)
        && !reader.rest().starts_with(b"MC");
    let (ssrc, name) =
        if without_ssrc { (None, word) } else { (Some(u32::from_be_bytes(word)), reader.array()?) };
    let app = App::from_name(name);
    let mut message = Message { app, subtype, ssrc, fields: Vec::new() };
    if let App::Other(_) = app {
        problems.push(Problem::new(offset + 8, "8.1.2", Defect::UnknownName(app)));
        return Some(message);
    }
    if first & 0x20 != 0 {
        problems.push(Problem::new(offset, "8.1.2", Defect::PaddingBit));
        let count = usize::from(*packet.last()?);
        let kept = reader.rest().len().checked_sub(count).unwrap_or(reader.rest().len());
        reader = Reader::new(&reader.rest()[..kept], reader.offset());
    }
    if message.kind().is_none() {
        problems.push(unknown_subtype(offset, app, subtype));
    }
    problems.extend(fields::read(&mut message, offset, &reader));
    Some(message)
}

fn unknown_subtype(offset: usize, app: App, subtype: u8) -> Problem {
    if app.edition().is_none() {
        let clause = if app == App::Mcpt { "8.2.2" } else { "8.3.2" };
        return Problem::new(offset, clause, Defect::LaterSubtype(app, subtype));
    }
    let cause = match subtype & !ACK_BIT {
        0b01011 => Some(Cause::UnmapSubtypeMisprint),
        bare => Kind::of(app, bare).map(|_| Cause::AckBit),
    };
    Problem::new(offset, "8.4.2", Defect::UnknownSubtype(app, subtype)).caused_by(cause)
}
