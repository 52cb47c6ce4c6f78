import { useState } from 'react';
import { Navigate, useParams } from 'react-router';
import { RichText, useFormatter, useTranslations } from 'richtext-intl/core';
import { type Trip, TRIPS } from './trips';

function Booking({ trip }: { trip: Trip }) {
  const t = useTranslations('trip');
  const format = useFormatter();
  const [berths, setBerths] = useState(1);
  return (
    <div className="booking">
      <div className="stepper">
        <button aria-label={t('fewer')} disabled={berths === 1} onClick={() => setBerths(berths - 1)}>
          −
        </button>
        <span>{format.number(berths)}</span>
        <button
          aria-label={t('more')}
          disabled={berths === trip.berths}
          onClick={() => setBerths(berths + 1)}
        >
          +
        </button>
      </div>
      <RichText as="output" id="trip.total" values={{ berths, price: berths * trip.price }} />
    </div>
  );
}

export function TripPage() {
  const params = useParams();
  const trip = TRIPS.find(({ id }) => id === params.id);
  if (!trip) return <Navigate to="/" replace />;
  const { id, leaves, arrives } = trip;
  return (
    <>
      <RichText as="h1" id={`trips.${id}.name`} />
      <RichText as="p" className="lead" id={`trips.${id}.about`} />
      <section className="card">
        <RichText as="p" id="trip.times" values={{ leaves, arrives }} />
        <Booking key={id} trip={trip} />
      </section>
      <RichText as="p" id="trip.back" />
    </>
  );
}
