//! Made-up messages for a small café.

use super::mailbox::{Folder, Message};

/// The folder, the sender, the time, the subject and the body.
const SAMPLES: &[(Folder, &str, &str, &str, &str)] = &[
    (
        Folder::Inbox,
        "Roastery",
        "09:41",
        "Spring blend: the first samples are ready",
        "Good morning,\n\n\
         We roasted three versions of the spring blend yesterday. The \
         second one has the apricot note that you asked for, and it \
         holds up well with milk.\n\n\
         A bag of each is in today's delivery. Could you taste them \
         by Thursday? We need a decision to order the green beans in \
         time.\n\n\
         The roastery",
    ),
    (
        Folder::Inbox,
        "Print Shop",
        "08:15",
        "Proofs for the new menu boards",
        "The proofs are ready. We made the prices a size larger, so \
         that they can be read from the door.\n\n\
         Printing takes four days once you approve them.",
    ),
    (
        Folder::Inbox,
        "Dairy",
        "07:02",
        "Friday's delivery moves to 6:30",
        "The bridge is closed for repairs, so we will reach you half \
         an hour earlier on Friday. The order is unchanged.",
    ),
    (
        Folder::Inbox,
        "Accounts",
        "Mon",
        "March in figures",
        "Sales were up 8% on February, mostly from Saturday mornings. \
         Waste fell for the third month in a row.\n\n\
         Two invoices are still open.",
    ),
    (
        Folder::Inbox,
        "Bakery",
        "Mon",
        "Cardamom buns are back",
        "From next week we are baking them again. Tell us by \
         Wednesday how many trays you would like.",
    ),
    (
        Folder::Inbox,
        "Market Office",
        "Sun",
        "Your stall for the summer season",
        "You have stall 14, beside the fountain, from May to \
         September. Power and water are included.",
    ),
    (
        Folder::Inbox,
        "Repairs",
        "Sat",
        "The grinder is fixed",
        "We replaced the burrs and the switch. You can collect it on \
         any weekday before five.",
    ),
    (
        Folder::Inbox,
        "Tea Importers",
        "Fri",
        "The first green tea has shipped",
        "Twelve tins left the warehouse today, and should arrive \
         within a week.",
    ),
    (
        Folder::Inbox,
        "Book Club",
        "Thu",
        "The back room on the 18th?",
        "There will be nine of us, from seven until about nine. We \
         promise to put the chairs back.",
    ),
    (
        Folder::Sent,
        "Bakery",
        "Mon",
        "Re: Cardamom buns are back",
        "Three trays on weekdays, please, and five on Saturdays.",
    ),
    (
        Folder::Archive,
        "Landlord",
        "2 Mar",
        "The awning is approved",
        "You may put up the awning as drawn. Please keep it clear of \
         the street lamp.",
    ),
];

pub fn messages() -> Vec<Message> {
    let mut messages = Vec::new();
    for (id, &(folder, name, time, subject, body)) in
        SAMPLES.iter().enumerate()
    {
        let user = name.to_lowercase().replace(' ', ".");
        messages.push(Message {
            id: id.to_string(),
            folder,
            home: if folder == Folder::Sent {
                folder
            } else {
                Folder::Inbox
            },
            name: name.into(),
            address: format!("{user}@example.com"),
            subject: subject.into(),
            body: body.into(),
            time,
            is_unread: (1..=3).contains(&id),
        });
    }
    messages
}
